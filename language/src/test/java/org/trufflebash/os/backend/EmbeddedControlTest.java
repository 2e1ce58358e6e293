package org.trufflebash.os.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.TestShell;

/** What a shell in pure Java makes of requests that only a real process could meet. */
class EmbeddedControlTest {
    private static final TestShell SHELL = new EmbeddedShell(Map.of(), false);

    @TempDir
    Path folder;

    private String run(String script) throws Exception {
        return SHELL.run(new Invocation(List.of("-c", script), Map.of(), folder, null, true, Duration.ofMinutes(1)))
                .stdout();
    }

    @Test
    void suspendDoesNotStopTheHost() throws Exception {
        assertEquals("0\n", run("suspend -f; echo $?"));
    }

    @Test
    void aSearchPathForLocalesChangesNothing() throws Exception {
        assertEquals("1\n", run("export LOCPATH=$PWD; LC_ALL=en_US.UTF-8; v=$'\\303\\251'; echo ${#v}"));
    }
}
