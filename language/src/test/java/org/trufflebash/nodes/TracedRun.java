package org.trufflebash.nodes;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.trufflebash.harness.EmbeddedShell;

/** What a script printed, and what Truffle logged meanwhile. */
record TracedRun(String output, String trace) {
    /** Runs a script on an engine of its own. */
    static TracedRun of(String script, Map<String, String> options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("bash")
                .allowExperimentalOptions(true)
                .options(options)
                .arguments("bash", new String[] {"bash", "-c", script})
                .out(out)
                .logHandler(log)
                .build()) {
            context.eval(EmbeddedShell.MAIN);
        }
        return new TracedRun(out.toString(StandardCharsets.UTF_8), log.toString(StandardCharsets.UTF_8));
    }
}
