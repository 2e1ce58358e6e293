package org.trufflebash.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A shell that runs as a process: GNU Bash, to confirm an expectation, or the built distribution. */
public record ProcessShell(Path executable) implements TestShell {
    @Override
    public Outcome run(Invocation invocation) throws IOException, InterruptedException {
        Process process = start(invocation);
        Future<String> stdout = inBackground(() -> drain(process.getInputStream()));
        Future<String> stderr = inBackground(() -> drain(process.getErrorStream()));
        byte[] stdin = invocation.stdin();
        if (stdin != null) {
            inBackground(() -> feed(process.getOutputStream(), stdin));
        }
        long millis = invocation.timeout().toMillis();
        try {
            int status = process.onExit().get(millis, TimeUnit.MILLISECONDS).exitValue();
            return new Outcome(
                    stdout.get(millis, TimeUnit.MILLISECONDS), stderr.get(millis, TimeUnit.MILLISECONDS), status);
        } catch (ExecutionException | TimeoutException e) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            return new Outcome("", e.toString(), Outcome.UNFINISHED);
        }
    }

    private Process start(Invocation invocation) throws IOException {
        List<String> command = new ArrayList<>(invocation.arguments());
        command.addFirst(executable.toString());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(invocation.directory().toFile())
                .redirectErrorStream(invocation.mergeErrors());
        if (invocation.stdin() == null) {
            builder.redirectInput(new File("/dev/null"));
        }
        builder.environment().clear();
        builder.environment().putAll(invocation.environment());
        return builder.start();
    }

    private static String drain(InputStream stream) throws IOException {
        return new String(stream.readAllBytes(), ISO_8859_1);
    }

    private static int feed(OutputStream stream, byte[] bytes) throws IOException {
        try (stream) {
            stream.write(bytes);
        }
        return bytes.length;
    }

    private static <T> Future<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread.ofPlatform().daemon().start(task);
        return task;
    }
}
