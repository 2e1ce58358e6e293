package org.trufflebash.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.Outcome;

/**
 * Runs the recorded cases on Jimfs, in a context that may start no process. Programs are there only as names, and a case
 * that tries to start one does not count. Failures are listed in {@code target/in-memory-failures.txt}.
 */
@EnabledIfSystemProperty(named = "conformance", matches = ".+")
class InMemoryConformanceTest {
    private static final double LEAST_RATE = 99;
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final java.nio.file.FileSystem files = Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setAttributeViews("unix").build());
    private final Engine engine =
            Engine.newBuilder("bash").option("bash.Tools", "false").build();
    private volatile boolean neededProgram;

    @Test
    void casesWithoutProgramsPass() throws IOException, InterruptedException {
        Path folder = Path.of(System.getProperty("conformance"));
        Files.createDirectory(files.getPath("/tmp"));
        Files.createDirectory(files.getPath("/dev"));
        Files.createSymbolicLink(files.getPath("/bin"), Files.createDirectories(files.getPath("/usr/bin")));
        addNames(Path.of("/usr/bin"));
        addNames(folder.resolve("bin"));
        List<String> failures = new ArrayList<>();
        int counted = 0;
        for (Case test : ConformanceTest.load(folder)) {
            Path root = Files.createTempDirectory(files.getPath("/tmp"), "case");
            neededProgram = false;
            Outcome actual = run(test.layOut(root, TIMEOUT), root.toString());
            Outcome expected = test.expected();
            counted += neededProgram ? 0 : 1;
            if (!neededProgram
                    && !(actual.stdout().equals(expected.stdout())
                            && actual.status() == expected.status()
                            && actual.stderr().isEmpty() == expected.stderr().isEmpty())) {
                failures.add(Judge.report(test, actual));
            }
        }
        Files.write(Path.of("target/in-memory-failures.txt"), failures, ISO_8859_1);
        double rate = 100.0 * (counted - failures.size()) / counted;
        System.out.printf("%d of %d passed (%.1f%%)%n", counted - failures.size(), counted, rate);
        assertTrue(rate >= LEAST_RATE, "see target/in-memory-failures.txt");
    }

    private void addNames(Path programs) throws IOException {
        try (Stream<Path> all = Files.list(programs)) {
            for (Path program : all.toList()) {
                Path name = Files.writeString(
                        files.getPath("/usr/bin", program.getFileName().toString()), "#!/absent\n");
                Files.setPosixFilePermissions(name, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        }
    }

    /** The shell reads the first line of a program before it gives up on it. */
    private FileSystem watched() {
        FileSystem plain = FileSystem.newFileSystem(files);
        InvocationHandler watcher = (_, method, arguments) -> {
            if (method.getName().equals("newByteChannel")
                    && arguments[0].toString().matches("(/usr)?/bin/.*")) {
                neededProgram = true;
            }
            try {
                return method.invoke(plain, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        };
        return (FileSystem)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {FileSystem.class}, watcher);
    }

    private Outcome run(Invocation invocation, String root) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Context context = Context.newBuilder("bash")
                .engine(engine)
                .allowIO(IOAccess.newBuilder().fileSystem(watched()).build())
                .environment(invocation.environment())
                .currentWorkingDirectory(invocation.directory())
                .arguments(
                        "bash",
                        Stream.concat(Stream.of("bash"), invocation.arguments().stream())
                                .toArray(String[]::new))
                .in(new ByteArrayInputStream(Objects.requireNonNullElse(invocation.stdin(), new byte[0])))
                .out(out)
                .err(err)
                .build();
        FutureTask<Integer> run =
                new FutureTask<>(() -> context.eval(EmbeddedShell.MAIN).asInt());
        Thread thread = Thread.ofPlatform().daemon().stackSize(1L << 30).start(run);
        // Without its programs a case may well loop for ever.
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        boolean ended = false;
        while (!ended && !neededProgram && System.nanoTime() < deadline) {
            ended = thread.join(Duration.ofMillis(20));
        }
        context.close(true);
        int status = run.state() == Future.State.SUCCESS ? run.resultNow() : Outcome.UNFINISHED;
        return new Outcome(
                out.toString(ISO_8859_1).replace(root, "$ROOT"),
                err.toString(ISO_8859_1).replace(root, "$ROOT"),
                status);
    }
}
