package org.trufflebash.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.trufflebash.harness.EmbeddedShell;

/** A Java exception that nothing expects, here from a broken stream, is never silent. */
class DefectTest {
    @Test
    void aSubshellReportsItInOneLineWithStatus70() {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) {
                throw new IllegalStateException("broken");
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String script = "(echo a); echo $? >&2; echo b & wait $!; echo $? >&2";
        try (Context context = Scripts.sandbox()
                .arguments("bash", new String[] {"bash", "-c", script})
                .out(broken)
                .err(errors)
                .build()) {
            context.eval(EmbeddedShell.MAIN);
        }
        String report =
                "bash: line 1: internal error (a bug in TruffleBash): java.lang.IllegalStateException: broken\n";
        assertEquals((report + "70\n").repeat(2), errors.toString(UTF_8));
    }
}
