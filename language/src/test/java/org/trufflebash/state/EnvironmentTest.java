package org.trufflebash.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.TestShell;

/** What a new shell takes from its environment and what it refuses, with what GNU Bash prints. */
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

    @Test
    void privilegedShellTakesNoFunctionsOrOptions() throws Exception {
        Map<String, String> environment = Map.of("BASH_FUNC_y%%", "() { :; }", "SHELLOPTS", "errexit");
        assertEquals("hpBc\n", bash(environment, "-pc", "type -t y; echo $-"));
    }

    @Test
    void optionsOfBothKindsAreTaken() throws Exception {
        Map<String, String> environment = Map.of("BASHOPTS", "nullglob:nope", "SHELLOPTS", "noglob");
        assertEquals("fhBc\n", bash(environment, "-c", "shopt -q nullglob && echo $-"));
    }

    @Test
    void onlyADefinitionBecomesAFunction() throws Exception {
        Map<String, String> environment = Map.of("BASH_FUNC_y%%", "() { echo in; }", "BASH_FUNC_z%%", "echo no");
        assertEquals("in\n", bash(environment, "-c", "y; type -t z"));
    }

    @Test
    void levelStartsAgainAtAThousand() throws Exception {
        assertEquals("999\n", bash(Map.of("SHLVL", "998"), "-c", "echo $SHLVL"));
        assertEquals(
                "bash: warning: shell level (1000) too high, resetting to 1\n1\n",
                bash(Map.of("SHLVL", "999"), "-c", "echo $SHLVL"));
    }

    @Test
    void computedVariablesStartFromTheirValues() throws Exception {
        assertEquals("first 5\n", bash(Map.of("SECONDS", "5000", "_", "first"), "-c", "echo $_ $((SECONDS / 1000))"));
    }

    @Test
    void specialVariablesTakeEffect() throws Exception {
        Map<String, String> environment = Map.of("POSIXLY_CORRECT", "1", "BASH_COMPAT", "44");
        assertEquals("both\n", bash(environment, "-c", "shopt -qo posix && shopt -q compat44 && echo both"));
    }

    @Test
    void ignoredNamesCountOnlyOnceAssigned() throws Exception {
        assertEquals(
                "a b\na b\na\n",
                bash(Map.of("GLOBIGNORE", "a"), "-c", ": >a >b; echo *; (echo *); GLOBIGNORE=b; echo *"));
    }

    @Test
    void directoriesAreTakenIfTheyAreTrue() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
        String script = "echo $PWD ${OLDPWD-unset}";
        assertEquals(link + " /\n", bash(Map.of("PWD", link.toString(), "OLDPWD", "/"), "-c", script));
        assertEquals(folder.toRealPath() + " unset\n", bash(Map.of("PWD", "/", "OLDPWD", "/dev/null"), "-c", script));
    }
}
