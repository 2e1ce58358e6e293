package org.trufflebash.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.trufflebash.harness.EmbeddedShell;

/** Runs {@code bash -c} in contexts with chosen permissions. */
final class Scripts {
    private static final Engine ENGINE = Engine.newBuilder("bash")
            .option("engine.WarnInterpreterOnly", "false")
            .build();

    private Scripts() {}

    /** Returns a context that permits nothing. */
    static Context.Builder sandbox() {
        return Context.newBuilder("bash")
                .engine(ENGINE)
                .allowHostAccess(HostAccess.NONE)
                .environment("PATH", "/usr/bin:/bin");
    }

    static Context open(Context.Builder builder, String script, OutputStream output) {
        return builder.arguments("bash", new String[] {"bash", "-c", script})
                .in(InputStream.nullInputStream())
                .out(output)
                .err(output)
                .build();
    }

    /** Returns the output and the errors. */
    static String run(Context.Builder builder, String script) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (Context context = open(builder, script, output)) {
            context.eval(EmbeddedShell.MAIN);
        }
        return output.toString(UTF_8);
    }
}
