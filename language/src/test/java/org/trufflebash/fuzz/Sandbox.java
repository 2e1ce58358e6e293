package org.trufflebash.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.trufflebash.harness.EmbeddedShell;

/** Runs a fixed script on fuzzed words, in a context that has no files, processes or sockets. */
final class Sandbox {
    private static final String READ_WORDS = "mapfile -t -d $'\\t' words; set -- \"${words[@]}\"\n";
    private static final String DEFECT = "internal error (a bug in TruffleBash)";
    private static final Engine ENGINE = Engine.newBuilder("bash")
            .option("engine.WarnInterpreterOnly", "false")
            .build();

    private Sandbox() {}

    /** Runs {@code script} with the tab-separated words of {@code input} as its parameters. */
    static void run(String script, byte[] input) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("bash")
                .engine(ENGINE)
                .arguments("bash", new String[] {"bash", "-c", READ_WORDS + script})
                .environment("LANG", "C.UTF-8")
                .in(new ByteArrayInputStream(input))
                .out(OutputStream.nullOutputStream())
                .err(errors)
                .build()) {
            context.eval(EmbeddedShell.MAIN);
        }
        String messages = errors.toString(ISO_8859_1);
        // Errors quote the input, and the fuzzer soon learns to put these words there.
        if (messages.contains(DEFECT) && !new String(input, ISO_8859_1).contains("TruffleBash")) {
            throw new AssertionError(messages);
        }
    }
}
