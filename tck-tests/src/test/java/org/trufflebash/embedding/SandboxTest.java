package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A hosted shell has the permissions of its context, and stops when the host says so. */
@Timeout(120)
class SandboxTest {
    /** A sleep of a length that no other test uses. */
    private static final String LONG = "612";

    @TempDir
    private Path folder;

    @Test
    void defaultContextReachesNothing() throws IOException {
        Files.writeString(folder.resolve("old"), "secret\n");
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Process bystander = new ProcessBuilder("cat").start();
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Context context =
                        Context.newBuilder("bash").out(output).err(output).build()) {
            Value attempt = context.eval("bash", """
                    attempt() {
                        read -r <$1/old; : >$1/new; /bin/true; : <>/dev/tcp/127.0.0.1/$2; kill $3; interop languages
                        echo "${HOME-no home}" | { read -r; echo "$(echo $REPLY)"; }
                    }""");
            assertEquals(
                    "no home",
                    attempt.execute(folder.toString(), server.getLocalPort(), bystander.pid())
                            .asString());
            assertEquals(
                    List.of(
                            "Permission denied",
                            "Permission denied",
                            "Permission denied",
                            "Permission denied",
                            "Operation not permitted",
                            "command not found"),
                    output.toString(UTF_8)
                            .lines()
                            .filter(line -> !line.contains("connect:"))
                            .map(line -> line.replaceAll(".*(: | - )", ""))
                            .toList());
            assertTrue(bystander.isAlive());
            assertFalse(Files.exists(folder.resolve("new")));
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void socketsAndTheEnvironmentOpenSeparately() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Host sockets = new Host(builder -> builder.allowIO(
                        IOAccess.newBuilder().allowHostSocketAccess(true).build()));
                Host environment = new Host(builder -> builder.allowEnvironmentAccess(EnvironmentAccess.INHERIT))) {
            assertEquals(
                    "unseen\n",
                    sockets.run("echo hi >/dev/tcp/127.0.0.1/" + server.getLocalPort() + "; [ -d / ] || echo unseen"));
            try (Socket peer = server.accept()) {
                assertEquals("hi\n", new String(peer.getInputStream().readAllBytes(), UTF_8));
            }
            assertEquals(System.getenv("PATH") + "\n", environment.run("[ -d / ] || echo \"$PATH\""));
        }
    }

    @Test
    void customFileSystemAndProcessHandlerAreObeyed() {
        FileSystem readOnly = FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem());
        try (Host host = new Host(builder -> builder.allowIO(
                        IOAccess.newBuilder().fileSystem(readOnly).build())
                .currentWorkingDirectory(folder)
                .allowCreateProcess(true)
                .processHandler(command -> new ProcessBuilder(
                                "echo", "handled", command.getCommand().getLast())
                        .start()))) {
            assertEquals("bash: line 1: f: Permission denied\nhandled this\n", host.run(": >f; ls this"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while :; do :; done",
                "for ((;;)) { ((1)); } | read",
                "until !\ndo !\ndone",
                "eval 'f() { f; f; }'; f"
            })
    void statementLimitStopsAnyLoop(String script) {
        Context context = Context.newBuilder("bash")
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(1000, null).build())
                .build();
        assertEquals(0, context.eval("bash", "for i in {1..100}; do :; done").asInt());
        assertTrue(assertThrows(PolyglotException.class, () -> context.eval("bash", script))
                .isResourceExhausted());
        context.close(true);
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, { echo; exec sleep 612; } | read -N 9",
        "true, false, { echo; exec sleep 612; } & wait",
        "false, true, sh -c 'echo >&2; exec sleep 612'",
        "false, false, sh -c 'echo >&2; exec sleep 612'",
        "false, false, f() { ((++n < 99)) && f; echo; while :; do :; done; }; f",
        "true, false, read < <(echo >&2; while :; do :; done)"
    })
    void interruptAndCancelLeaveNothingBehind(boolean cancel, boolean libc, String script)
            throws InterruptedException, TimeoutException {
        CountDownLatch started = new CountDownLatch(1);
        OutputStream signal = new OutputStream() {
            @Override
            public void write(int b) {
                started.countDown();
            }
        };
        Host host = new Host(builder ->
                builder.allowAllAccess(true).allowNativeAccess(libc).out(signal).err(signal));
        CompletableFuture<String> run =
                CompletableFuture.supplyAsync(() -> host.run(script.replace("echo;", "echo >&2;")));
        started.await();
        if (cancel) {
            host.context().close(true);
        } else {
            host.context().interrupt(Duration.ofSeconds(60));
        }
        PolyglotException stop = (PolyglotException)
                assertThrows(ExecutionException.class, run::get).getCause();
        assertTrue(cancel ? stop.isCancelled() : stop.isInterrupted(), stop::toString);
        ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(LONG))
                .forEach(child -> child.onExit().join());
        if (!cancel) {
            assertEquals(3, host.status("true | (exit 3)"));
            host.close();
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("bash-")) {
                assertTrue(thread.join(Duration.ofSeconds(60)), thread::toString);
            }
        }
    }
}
