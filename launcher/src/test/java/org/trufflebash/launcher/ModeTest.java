package org.trufflebash.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

final class ModeTest {
    private static final String COMPILATION = "polyglot.engine.Compilation";
    private static final String INLINING = "polyglot.compiler.Inlining";

    @AfterEach
    void clearProperties() {
        System.clearProperty(COMPILATION);
        System.clearProperty(INLINING);
    }

    @Test
    void aServerWaitsLongerForGraalThanOneScript() {
        assertTrue(patience(Mode.RESIDENT) > patience(Mode.PRIVATE));
    }

    @Test
    void noCodeGetsHotWithoutACompiler() {
        assertTrue(Mode.compiles());
        System.setProperty(COMPILATION, "false");
        assertFalse(Mode.compiles());
        for (Mode mode : Mode.values()) {
            assertEquals(Integer.MAX_VALUE, patience(mode));
        }
    }

    @Test
    void aPropertyOverridesADefault() {
        assertEquals("false", Mode.PRIVATE.engineOptions().get("compiler.Inlining"));
        System.setProperty(INLINING, "true");
        assertEquals("true", Mode.PRIVATE.engineOptions().get("compiler.Inlining"));
    }

    private static int patience(Mode mode) {
        return Integer.parseInt(mode.engineOptions().get("bash.Patience"));
    }
}
