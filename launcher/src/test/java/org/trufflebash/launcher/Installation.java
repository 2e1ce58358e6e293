package org.trufflebash.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.Outcome;
import org.trufflebash.harness.ProcessShell;
import org.trufflebash.harness.ScratchFolder;

/** The built distribution under a path of its own, so that a test can tell its JVMs and servers from all others. */
final class Installation implements AutoCloseable {
    private static final Path BUILT = Path.of(System.getProperty("tbash.home"));
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    private final ScratchFolder scratch = ScratchFolder.create();
    private final Path home = scratch.path().resolve("tbash");
    private final Path work = Files.createDirectory(scratch.path().resolve("work"));

    Installation() throws IOException {
        Files.createDirectories(home.resolve("bin"));
        for (Path executable : list(BUILT.resolve("bin"))) {
            Files.copy(executable, executable(executable.getFileName().toString()), StandardCopyOption.COPY_ATTRIBUTES);
        }
        for (String shared : List.of("lib", "modules", "runtime")) {
            Files.createSymbolicLink(home.resolve(shared), BUILT.resolve(shared));
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    Path executable(String name) {
        return home.resolve("bin").resolve(name);
    }

    /** Runs a script beside its neighbours, with {@code shell} as "bash", and compares with its {@code .out} file. */
    void assertScenario(Path script, Path shell) throws IOException, InterruptedException {
        for (Path neighbour : list(script.getParent())) {
            Files.copy(neighbour, work.resolve(neighbour.getFileName()));
        }
        Path bash = Files.createSymbolicLink(executable("bash"), shell);
        String name = script.getFileName().toString();
        String expected = Files.readString(script.resolveSibling(name.replaceFirst("sh$", "out")), ISO_8859_1);
        Outcome outcome = run(bash, name);
        assertEquals(expected, outcome.stdout() + outcome.stderr());
    }

    private Outcome run(Path shell, String argument) throws IOException, InterruptedException {
        Map<String, String> environment = Map.of(
                "PATH", home.resolve("bin") + ":/usr/bin:/bin",
                "LANG", "C.UTF-8",
                "XDG_RUNTIME_DIR", scratch.path().toString(),
                "TBASH_HOME", home.toString(),
                "TBASH_ARCHIVE", System.getProperty("tbash.archive"));
        // A build that runs in the background or under nohup would otherwise pass on the signals that it ignores.
        List<String> command = List.of("--default-signal", shell.toString(), argument);
        return new ProcessShell(Path.of("/usr/bin/env"))
                .run(new Invocation(command, environment, work, null, true, TIMEOUT));
    }

    /** {@link ProcessHandle.Info} would give the executable's real path, which all installations share. */
    private static String commandLine(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), "cmdline"), ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }

    @Override
    public void close() throws IOException {
        try (scratch) {
            // Not --resident-stop, which misses a server that was started with another XDG_RUNTIME_DIR.
            String program = home.resolve("lib/tbash-jvm").toString();
            ProcessHandle.allProcesses()
                    .filter(process -> commandLine(process).startsWith(program))
                    .forEach(Installation::end);
        }
    }

    /** A JVM that has shutdown hooks to run gets {@code -Dtbash.grace} seconds for them. */
    private static void end(ProcessHandle jvm) {
        jvm.onExit()
                .completeOnTimeout(jvm, Long.getLong("tbash.grace", 0), TimeUnit.SECONDS)
                .join();
        jvm.destroyForcibly();
    }
}
