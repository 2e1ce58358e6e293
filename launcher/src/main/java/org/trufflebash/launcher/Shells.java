package org.trufflebash.launcher;

import java.io.InputStream;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/** Runs shells, each in a fresh context. They share an engine, and so their parsed and compiled code. */
final class Shells implements AutoCloseable {
    private static final String LANGUAGE = "bash";

    private final Engine engine;
    private final Source main;

    Shells(Map<String, String> engineOptions) {
        engine = Engine.newBuilder(LANGUAGE)
                .allowExperimentalOptions(true)
                .in(InputStream.nullInputStream())
                .logHandler(System.err)
                .options(engineOptions)
                .build();
        main = Source.newBuilder(LANGUAGE, "", "<main>")
                .mimeType("application/x-bash-main")
                .buildLiteral();
    }

    /** Has the engine do what it does for its first context. */
    void prepare() {
        Context.newBuilder(LANGUAGE).engine(engine).allowAllAccess(true).build().close();
    }

    /** Runs the shell of the front behind a connection, and the jobs that outlive it. */
    void run(int connection) {
        try (Context context = Context.newBuilder(LANGUAGE)
                .engine(engine)
                .allowAllAccess(true)
                .option("bash.Front", Integer.toString(connection))
                .build()) {
            context.eval(main);
        }
    }

    /** Lets tools such as the profiler print their results. */
    @Override
    public void close() {
        engine.close();
    }
}
