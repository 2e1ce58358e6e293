package org.trufflebash.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.Source;

/** Our shell in this JVM: each run is a new context on one shared engine. */
public final class EmbeddedShell implements TestShell {
    /** Engine options under which all code is compiled before it runs, and a failed compilation is an error. */
    public static final Map<String, String> COMPILE_IMMEDIATELY = Map.of(
            "engine.CompileImmediately", "true",
            "engine.BackgroundCompilation", "false",
            "engine.CompilationFailureAction", "Throw");

    /** The source that runs a whole invocation of the shell, with the context's arguments. */
    public static final Source MAIN = Source.newBuilder("bash", "", "<main>")
            .mimeType("application/x-bash-main")
            .buildLiteral();

    private static final long STACK_SIZE = 1L << 30;

    private final Engine engine;
    private final boolean nativeAccess;

    /** Without native access the shell runs on its pure-Java back end. */
    public EmbeddedShell(Map<String, String> engineOptions, boolean nativeAccess) {
        this.engine = Engine.newBuilder("bash")
                .allowExperimentalOptions(true)
                .options(engineOptions)
                .build();
        this.nativeAccess = nativeAccess;
    }

    /** Makes the shell that the system properties {@code shell.compiled} and {@code shell.pureJava} ask for. */
    public static EmbeddedShell fromProperties() {
        return new EmbeddedShell(
                Boolean.getBoolean("shell.compiled") ? COMPILE_IMMEDIATELY : Map.of("bash.Tools", "false"),
                !Boolean.getBoolean("shell.pureJava"));
    }

    @Override
    public Outcome run(Invocation invocation) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream errors = invocation.mergeErrors() ? out : err;
        Context context = newContext(invocation, out, errors);
        FutureTask<Integer> run = new FutureTask<>(() -> {
            try (context) {
                return context.eval(MAIN).asInt();
            }
        });
        Thread thread = Thread.ofPlatform().daemon().stackSize(STACK_SIZE).start(run);
        int status = Outcome.UNFINISHED;
        try {
            status = run.get(invocation.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            e.getCause().printStackTrace(new PrintStream(errors, true, ISO_8859_1));
        } catch (TimeoutException e) {
            e.setStackTrace(thread.getStackTrace());
            e.printStackTrace(new PrintStream(errors, true, ISO_8859_1));
            // On a thread of its own, since a shell that hangs may also fail to stop.
            Thread.ofPlatform().daemon().start(() -> context.close(true));
        }
        return new Outcome(out.toString(ISO_8859_1), err.toString(ISO_8859_1), status);
    }

    private Context newContext(Invocation invocation, OutputStream out, OutputStream err) {
        String[] argv = Stream.concat(Stream.of("bash"), invocation.arguments().stream())
                .toArray(String[]::new);
        byte[] stdin = invocation.stdin();
        return Context.newBuilder("bash")
                .engine(engine)
                .allowAllAccess(true)
                .allowNativeAccess(nativeAccess)
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .environment(invocation.environment())
                .currentWorkingDirectory(invocation.directory())
                .arguments("bash", argv)
                .in(new ByteArrayInputStream(stdin == null ? new byte[0] : stdin))
                .out(out)
                .err(err)
                .build();
    }
}
