package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;

/** A context on the tests' shared engine, and what it has printed. */
final class Host implements AutoCloseable {
    private static final Engine ENGINE = Engine.newBuilder()
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Context context;

    /** Makes a context that permits nothing but what the settings add. */
    Host(Consumer<Context.Builder> settings) {
        Context.Builder builder = Context.newBuilder()
                .engine(ENGINE)
                .allowHostAccess(HostAccess.ALL)
                .in(InputStream.nullInputStream())
                .out(output)
                .err(output);
        settings.accept(builder);
        context = builder.build();
    }

    static Host sandboxed() {
        return new Host(_ -> {});
    }

    static Host trusted() {
        return new Host(builder -> builder.allowAllAccess(true));
    }

    Context context() {
        return context;
    }

    Value bindings() {
        return context.getBindings("bash");
    }

    int status(String script) {
        return context.eval("bash", script).asInt();
    }

    /** Returns the output and the errors of a script. */
    String run(String script) {
        context.eval("bash", script);
        return takeOutput();
    }

    String takeOutput() {
        String text = output.toString(UTF_8);
        output.reset();
        return text;
    }

    @Override
    public void close() {
        context.close();
    }
}
