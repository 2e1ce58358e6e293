package org.trufflebash.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.Outcome;
import org.trufflebash.harness.TestShell;

/** Command lines, with what GNU Bash prints for them. */
class SessionTest {
    private static final TestShell SHELL = EmbeddedShell.fromProperties();

    private final Map<String, String> environment = new HashMap<>(Map.of("PATH", "/usr/bin:/bin"));
    private String input = "";

    @TempDir
    Path home;

    private void write(String name, String content) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        Files.writeString(home.resolve(name), content, ISO_8859_1);
    }

    /** Returns all output, then the status in brackets. */
    private String bash(String... arguments) throws IOException, InterruptedException {
        environment.put("HOME", home.toString());
        Outcome outcome = SHELL.run(new Invocation(
                List.of(arguments), environment, home, input.getBytes(ISO_8859_1), true, Duration.ofMinutes(2)));
        return outcome.stdout() + "[" + outcome.status() + "]";
    }

    @Test
    void theCommandStringFollowsAllOptions() throws Exception {
        assertEquals(
                "efhuBc name a\n[0]",
                bash("-norc", "-coo", "errexit", "noglob", "-u", "--", "echo $- $0 $*", "name", "a"));
        assertEquals(
                "[0]", bash("-O", "extglob", "+O", "sourcepath", "-c", "shopt -q extglob && ! shopt -q sourcepath"));
        assertEquals("echo $BASH_EXECUTION_STRING\n[0]", bash("-c", "echo $BASH_EXECUTION_STRING"));
    }

    @Test
    void aPromptStartsNoDebugger() throws Exception {
        write("rc", "shopt -s extdebug; PS1=");
        input = "shopt -p extdebug\n";
        String output = bash("--rcfile", "rc", "--noediting", "-i");
        assertEquals("shopt -s extdebug\nexit\n[0]", output.substring(output.indexOf("shopt")));
    }

    @Test
    void allexportCoversTheVariablesOfTheShellItself() throws Exception {
        assertEquals("declare -x PS4=\"+ \"\ndeclare -ix OPTIND=\"1\"\n[0]", bash("-ac", "declare -p PS4 OPTIND"));
    }

    /** Bash itself can lose lines here. Each trim has a line to drop, but only ever an old one. */
    @Test
    void trimmingTheHistoryFileLosesNothingThatAnotherShellAppends() throws Exception {
        write("history", "old\n".repeat(1000));
        assertEquals("100 history\n[0]", bash("-c", """
                        for shell in 1 2; do
                          (for line in {1..50}; do history -s "new $shell $line"; history -a history; done) &
                          (HISTFILE=history; for ((size = 999; size > 950; size--)); do HISTFILESIZE=$size; done) &
                        done
                        wait
                        echo $(grep -c new history) *
                        """));
    }

    @Test
    void anAbandonedLockDoesNotKeepHistoryFromBeingSaved() throws Exception {
        write("history.lock", "");
        assertEquals("a history\n[0]", bash("-c", "history -s a; history -a history; echo $(<history) *"));
    }

    @Test
    void badOptionsAreRefused() throws Exception {
        assertTrue(bash("-Z").startsWith("bash: -Z: invalid option\nUsage:"));
        assertTrue(bash("--nope").endsWith("or -o option\n[2]"));
        assertEquals("bash: -c: option requires an argument\n[2]", bash("-c"));
        assertEquals("bash: rcfile: option requires an argument\n[2]", bash("--rcfile"));
        assertEquals("bash: line 0: nope: invalid shell option name\n[2]", bash("-O", "nope"));
    }

    @Test
    void aScriptIsLookedForInPath() throws Exception {
        write("bin/tool", "echo $0 $BASH_SOURCE $1");
        environment.put("PATH", "bin");
        assertEquals("tool bin/tool -x\n[0]", bash("tool", "-x"));
    }

    @Test
    void whatIsNoScriptIsRefused() throws Exception {
        write("folder/binary", "\177ELF\0\0");
        assertEquals("bash: nope: No such file or directory\n[127]", bash("nope"));
        assertEquals("folder: folder: Is a directory\n[126]", bash("folder"));
        assertEquals("folder/binary: folder/binary: cannot execute binary file\n[126]", bash("folder/binary"));
    }

    @Test
    void aScriptOnStandardInputSharesItWithItsCommands() throws Exception {
        input = "read line\ndata\necho $line $- $1\na=(;)\necho $?\nif";
        assertEquals("""
                data hBs first
                bash: line 3: syntax error near unexpected token `;'
                bash: line 3: `a=(;)'
                1
                bash: line 6: syntax error: unexpected end of file
                [2]""", bash("-s", "first"));
        input = "echo a\necho b\n";
        assertEquals("echo a\na\n[0]", bash("-tv"));
    }

    @Test
    void aScriptOnStandardInputMayComeFromWindows() throws Exception {
        input = "\357\273\277read line\r\ndata\r\necho ${#line}\r\n";
        assertEquals("5\n[0]", bash());
    }

    @Test
    void aBackslashAtTheEndOfAFileJoinsNothing() throws Exception {
        write("script", "echo a\\");
        assertEquals("a\n[0]", bash("script"));
        assertEquals("a\\\n[0]", bash("-c", "echo a\\"));
    }

    @Test
    void aScriptInAPipeRunsAsItArrives() throws Exception {
        input = "read line\ndata\necho $0 $line\n";
        assertEquals("/dev/stdin data\n[0]", bash("/dev/stdin"));
    }

    @Test
    void anInheritedGlobignoreWaitsForAnAssignment() throws Exception {
        write("file", "");
        environment.put("GLOBIGNORE", "file");
        assertEquals("file\nf*\n[0]", bash("-c", "echo f*; GLOBIGNORE=$GLOBIGNORE; echo f*"));
    }

    @Test
    void bashEnvIsReadUnlessPosixOrPrivileged() throws Exception {
        write("setup", "false; echo setup $1");
        environment.put("BASH_ENV", "$HOME/setup");
        assertEquals("setup a\nehBc\n[0]", bash("-ec", "echo $-", "name", "a"));
        assertEquals("[0]", bash("--posix", "-c", ":"));
        assertEquals("[0]", bash("-p", "-c", ":"));
    }

    @Test
    void aLoginShellReadsItsFirstProfileAndLogsOut() throws Exception {
        write(".bash_login", "echo login");
        write(".profile", "echo profile");
        write(".bash_logout", "echo logout");
        assertTrue(bash("-l", "-c", "logout 3").endsWith("login\nlogout\n[3]"));
        assertEquals("[0]", bash("--noprofile", "-l", "-c", ":"));
    }

    @Test
    void restrictionsStartAfterTheStartupFiles() throws Exception {
        write("setup", "cd / && echo free");
        environment.put("BASH_ENV", "./setup");
        assertEquals("free\nbash: line 1: cd: restricted\n[1]", bash("-r", "-c", "cd /"));
    }

    @Test
    void prettyPrintingAndPosixModeLeaveOutTheWordFunction() throws Exception {
        write("script", "f() { function g { a; }; }\n");
        String printed = "f () \n{ \n    g () \n    { \n        a\n    }\n}\n";
        assertEquals(printed + "\n[0]", bash("--pretty-print", "script"));
        assertEquals(printed + "[0]", bash("--posix", "-c", ". ./script; declare -f f"));
    }

    @Test
    void aScriptCanBeListedInsteadOfRun() throws Exception {
        write("script", "# comment\n\necho   $\"a b\" \"c\"\nif x=$(: $\"d\ne\"); then :; fi\n");
        assertEquals("\"a b\"\n\"d\ne\"\n[0]", bash("-D", "script"));
        assertEquals(
                "#: -c:1\nmsgid \"a\\\\\\\"\"\nmsgstr \"\"\n[0]", bash("--dump-po-strings", "-c", "echo $\"a\\\"\""));
        assertEquals(
                "\necho \"a b\" \"c\"\nif x=$(: \"d\ne\"); then\n    :;\nfi\n\n[0]", bash("--pretty-print", "script"));
    }

    @Test
    void longOptionsTakeEffect() throws Exception {
        assertEquals("bash: line 1: cd: restricted\n[1]", bash("--restricted", "-c", "cd /"));
        assertEquals("echo a\na\n[0]", bash("--verbose", "-c", "echo a"));
        assertEquals("""
    "a"
    bash: -c: line 1: syntax error near unexpected token `fi'
    bash: -c: line 1: `echo $"a"; fi'
    [2]""", bash("--dump-strings", "-c", "echo $\"a\"; fi"));
    }

    @Test
    void anInteractiveShellGuessesDirectories() throws Exception {
        write("rc", "echo rc; PS1=");
        write("folder/file", "");
        input = """
    shopt -s autocd cdspell
    folder
    cd ../fodler; cd ../foldr; cd ../folders; cd ../fxlder; cd ../nothing
    """;
        String output = bash("--rcfile", "rc", "--noediting", "-i");
        assertEquals(
                "rc\ncd -- folder\n" + "../folder\n".repeat(4)
                        + "bash: cd: ../nothing: No such file or directory\nexit\n[1]",
                output.substring(output.indexOf("rc\n")));
    }

    /** Bash 5.2 lacks these, so the results are those that the manual of 5.3 gives. */
    @Test
    void functionSubstitutionsRunInTheShellItself() throws Exception {
        assertEquals("[a] 1 [b] outer 3\n[0]", bash("-c", """
    REPLY=outer
    x=${ n=1; echo a; echo; } y=${| REPLY=b; }
    z=${ (exit 3); }
    echo "[$x] $n [$y] $REPLY $?"
    """));
    }

    @Test
    void aLoginShellLogsOut() throws Exception {
        write(".bash_logout", "echo bye");
        assertEquals("bye\n[4]", bash("--noprofile", "--login", "-c", "logout 4"));
    }
}
