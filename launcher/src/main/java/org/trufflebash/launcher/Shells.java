package org.trufflebash.launcher;

import java.io.InputStream;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import org.trufflebash.launcher.tools.Tools;

/** Runs shells, each in a fresh context. They share an engine, and so their parsed and compiled code. */
final class Shells implements AutoCloseable {
    private static final String LANGUAGE = "bash";

    private final Engine engine;
    private final Source main;
    private final @Nullable Tools tools;

    Shells(Map<String, String> engineOptions) {
        Engine.Builder builder =
                Engine.newBuilder(LANGUAGE).allowExperimentalOptions(true).in(InputStream.nullInputStream());
        if (System.getProperty("polyglot.log.file") == null) {
            builder.logHandler(System.err);
        }
        if (namesTools(engineOptions)) {
            tools = new Tools(engineOptions, builder);
            engine = builder.build();
            tools.attach(engine);
        } else {
            tools = null;
            engine = builder.options(engineOptions).build();
        }
        main = Source.newBuilder(LANGUAGE, "", "<main>")
                .mimeType("application/x-bash-main")
                .buildLiteral();
    }

    private static boolean namesTools(Map<String, String> options) {
        for (String name : options.keySet()) {
            if (!name.startsWith("engine.") && !name.startsWith("compiler.") && !name.startsWith("bash.")) {
                return true;
            }
        }
        return false;
    }

    /** Has the engine do what it does for its first context. */
    void prepare() {
        Context.newBuilder(LANGUAGE).engine(engine).allowAllAccess(true).build().close();
    }

    /** Runs the shell of the front behind a connection, and the jobs that outlive it. */
    void run(int connection) {
        Context.Builder builder = Context.newBuilder(LANGUAGE)
                .engine(engine)
                .allowAllAccess(true)
                .option("bash.Front", Integer.toString(connection));
        if (tools != null) {
            tools.run(builder, main);
            return;
        }
        try (Context context = builder.build()) {
            context.eval(main);
        }
    }

    /** Runs a script that can reach nothing outside its own shell, compiles what is hot at once, and returns its status. */
    int runSealed(String script, String argument) {
        try (Context context = Context.newBuilder(LANGUAGE)
                .engine(engine)
                // All contexts of an engine have to agree on this.
                .allowHostAccess(HostAccess.ALL)
                .option("bash.Patience", "1")
                .arguments(LANGUAGE, new String[] {LANGUAGE, "-c", script, LANGUAGE, argument})
                .build()) {
            return context.eval(main).asInt();
        }
    }

    /** Lets tools such as the profiler print their results. */
    @Override
    public void close() {
        if (tools != null) {
            tools.report();
        }
        engine.close();
        if (tools != null) {
            tools.finish();
        }
    }
}
