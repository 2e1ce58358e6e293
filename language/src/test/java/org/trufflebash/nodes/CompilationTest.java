package org.trufflebash.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trufflebash.harness.EmbeddedShell;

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
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("bash")
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .option("engine.OSRCompilationThreshold", "1000")
                .option("engine.CompilationFailureAction", "Throw")
                .option("engine.TraceCompilation", "true")
                .option("compiler.TreatPerformanceWarningsAsErrors", "all")
                .arguments("bash", new String[] {"bash", "-c", script})
                .out(out)
                .logHandler(log)
                .build()) {
            context.eval(EmbeddedShell.MAIN);
        }
        String trace = log.toString(StandardCharsets.UTF_8);
        assertEquals(expected, out.toString(StandardCharsets.UTF_8));
        assertEquals(1, trace.lines().filter(line -> line.contains("opt done")).count(), trace);
        assertTrue(trace.contains("<OSR>"), trace);
        assertFalse(trace.contains("opt failed"), trace);
    }
}
