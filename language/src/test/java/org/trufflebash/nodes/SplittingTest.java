package org.trufflebash.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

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
        TracedRun run = TracedRun.of(SCRIPT, Map.of("engine.TraceSplitting", "true"));
        String trace = run.trace();
        assertEquals("200\n", run.output());
        assertTrue(trace.contains("apply:1"), trace);
    }
}
