package org.trufflebash.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Everyday functions compile once, without a bailout or a performance warning, to graphs of a bounded size. The time
 * that Graal takes follows the size. The limits are a tenth above what partial evaluation gives.
 */
@Tag("jit")
class GraphSizeTest {
    private static final Pattern NODES = Pattern.compile("opt done .* subject:.*\\|IR +(\\d+)/");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        nothing ~ 200 ~ : ~ subject ~ none
        locals  ~ 450 ~ local a=$1 b=$2; r=$((a + b)) ~ subject $i 2 ~ 101
        case    ~ 620 ~ case $1 in a) r=1 ;; b*) r=2 ;; *) r=3 ;; esac ~ subject a; subject c; subject bb ~ 2
        long case ~ 480 ~ case $1 in a|b|c) r=1 ;; d*|e*) r=2 ;; f|g) r=3 ;; *h) r=4 ;; esac ~ subject a; subject h ~ 4
        trim    ~ 620 ~ r=${text#?}; r=${r%"$1"} ~ subject e ~ bcd
        map     ~ 560 ~ map[$1]=$((${map[$1]} + 1)) ~ subject key; r=${map[key]} ~ 100
        numeral ~ 360 ~ r=$((mask + 1)) ~ ((i % 80)) || mask=0x${text:0:2}; subject ~ 172
        return  ~ 390 ~ [[ $1 == a ]] || return 3; return 0 ~ subject a; subject b; r=$? ~ 3
        """)
    void staysSmall(String name, int limit, String body, String calls, String expected) {
        String script =
                "declare -A map=([key]=0); text=abcde r=none; subject() { %s; }; for i in {0..99}; do %s; done; echo $r"
                        .formatted(body, calls);
        TracedRun run = TracedRun.of(
                script,
                Map.of(
                        "bash.Tools",
                        "false",
                        "engine.BackgroundCompilation",
                        "false",
                        "engine.MultiTier",
                        "false",
                        "engine.SingleTierCompilationThreshold",
                        "30",
                        "engine.CompilationFailureAction",
                        "Throw",
                        "engine.TraceCompilation",
                        "true",
                        "compiler.TreatPerformanceWarningsAsErrors",
                        "all"));
        String trace = run.trace();
        List<MatchResult> graphs = NODES.matcher(trace).results().toList();
        assertEquals(expected + "\n", run.output());
        assertEquals(1, graphs.size(), trace);
        assertTrue(Integer.parseInt(graphs.getFirst().group(1)) <= limit, trace);
    }
}
