package org.trufflebash.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RehearsalIT {
    private static final Map<String, String> OPTIONS =
            Map.of("bash.Tools", "false", "engine.WarnInterpreterOnly", "false");

    @Test
    void eachPartRunsToItsEndBesideOrdinaryShells() {
        try (Shells shells = new Shells(OPTIONS)) {
            shells.prepare();
            for (String part : new String[] {"0", "1", "2"}) {
                assertEquals(7, shells.runSealed(Rehearsal.script() + "exit $(($? + 7))", part));
            }
        }
    }

    @Test
    void aSealedScriptSeesNoFilesOrEnvironment() {
        try (Shells shells = new Shells(OPTIONS)) {
            assertEquals(1, shells.runSealed("[[ -e /etc/passwd || $HOME ]]", ""));
        }
    }
}
