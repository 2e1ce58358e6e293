package org.trufflebash.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.TestShell;

/** What a new shell refuses to take from its environment, with what GNU Bash prints. */
class EnvironmentTest {
    private static final TestShell SHELL = EmbeddedShell.fromProperties();

    @TempDir
    private Path folder;

    private String bash(Map<String, String> environment, String... arguments) throws IOException, InterruptedException {
        return SHELL.run(new Invocation(List.of(arguments), environment, folder, null, true, Duration.ofMinutes(2)))
                .stdout();
    }

    @Test
    void unknownOptionIsReported() throws Exception {
        assertEquals(
                "bash: nope: invalid option name\nehBc\n", bash(Map.of("SHELLOPTS", "nope:errexit"), "-c", "echo $-"));
    }

    @Test
    void commandsAfterAFunctionAreRefused() throws Exception {
        assertEquals("""
                bash: warning: y: ignoring function definition attempt
                bash: error importing function definition for `y'
                """, bash(Map.of("BASH_FUNC_y%%", "() { :; }; echo ran"), "-c", "type -t y"));
    }

    @Test
    void restrictedShellTakesNoFunctionsOrOptions() throws Exception {
        Map<String, String> environment = Map.of("BASH_FUNC_y%%", "() { :; }", "SHELLOPTS", "errexit");
        assertEquals("hrBc\n", bash(environment, "-rc", "type -t y; echo $-"));
    }
}
