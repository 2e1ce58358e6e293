package org.trufflebash.embedding;

import org.graalvm.polyglot.Engine;
import org.trufflebash.api.Bash;

/** Facades on one engine, which is not that of {@link Host} because its contexts have another host access. */
final class Facades {
    private static final Engine ENGINE = Engine.newBuilder("bash")
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();

    private Facades() {}

    static Bash.Builder builder() {
        return Bash.builder().configure(builder -> builder.engine(ENGINE));
    }
}
