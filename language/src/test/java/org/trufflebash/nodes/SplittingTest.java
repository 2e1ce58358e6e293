package org.trufflebash.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trufflebash.harness.EmbeddedShell;

@Tag("jit")
class SplittingTest {
    private static final String SCRIPT = """
            apply() { "$1" "$2"; }
            add() { ((n += $1)); }
            subtract() { ((n -= $1)); }
            for ((i = 0; i < 100; i++)); do
                apply add 3
                apply subtract 1
            done
            echo $n
            """;

    @Test
    void aHelperWhoseCallersDifferIsSplit() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("bash")
                .allowExperimentalOptions(true)
                .option("engine.TraceSplitting", "true")
                .arguments("bash", new String[] {"bash", "-c", SCRIPT})
                .out(out)
                .logHandler(log)
                .build()) {
            context.eval(EmbeddedShell.MAIN);
        }
        String trace = log.toString(StandardCharsets.UTF_8);
        assertEquals("200\n", out.toString(StandardCharsets.UTF_8));
        assertTrue(trace.contains("apply:1"), trace);
    }
}
