package org.trufflebash.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Hot loops are compiled while they run, once, with no bailout and no performance warning. Without a JIT this fails. */
@Tag("jit")
class CompilationTest {
    @Test
    void compilesAnArithmeticLoop() {
        assertCompiled("""
                sum=0
                for ((i = 0; i < 5000; i++)); do
                  if [ $(($i % 3)) -eq 0 ]; then sum=$((sum + i)); else ((sum--)); fi
                done
                echo $sum""", "4162500\n");
    }

    @Test
    void compilesAStringLoop() {
        assertCompiled("""
                text=a/b.c out= i=0
                while ((i < 5000)); do
                  case ${text:i++ % 5:1} in
                    [a-b]) out+=${text##*/} ;;
                    *) out+=${text//./-} ;;
                  esac
                done
                echo ${#out}""", "21000\n");
    }

    private static void assertCompiled(String script, String expected) {
        TracedRun run = TracedRun.of(
                script,
                Map.of(
                        "engine.BackgroundCompilation",
                        "false",
                        "engine.OSRCompilationThreshold",
                        "1000",
                        "engine.CompilationFailureAction",
                        "Throw",
                        "engine.TraceCompilation",
                        "true",
                        "compiler.TreatPerformanceWarningsAsErrors",
                        "all"));
        String trace = run.trace();
        assertEquals(expected, run.output());
        assertEquals(1, trace.lines().filter(line -> line.contains("opt done")).count(), trace);
        assertTrue(trace.contains("<OSR>"), trace);
        assertFalse(trace.contains("opt failed"), trace);
    }
}
