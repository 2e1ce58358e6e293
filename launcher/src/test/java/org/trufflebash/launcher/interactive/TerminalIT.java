package org.trufflebash.launcher.interactive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the built shell on a pseudo-terminal, as a person would, and looks at the screen. */
class TerminalIT {
    static final String SHELL = System.getProperty("tbash.shell", System.getProperty("tbash.home") + "/bin/tbash");

    @TempDir
    Path home;

    private Tmux terminal;

    private void start(String settings) throws IOException, InterruptedException {
        assumeTrue(Tmux.isInstalled(), "these tests need tmux");
        Files.writeString(home.resolve("rc"), "PS1='$ ' TBASH_SUGGEST=0 INPUTRC=/dev/null\n" + settings);
        terminal = new Tmux(home, List.of(SHELL, "--rcfile", "rc"));
        terminal.expect("$");
    }

    /** Enters a line, and waits for what follows it on the screen. */
    private void enter(String line, String end) throws IOException, InterruptedException {
        terminal.type(line);
        terminal.press("Enter");
        terminal.expect(end);
    }

    @AfterEach
    void close() throws IOException, InterruptedException {
        if (terminal != null) {
            terminal.close();
        }
    }

    @Test
    void prompts() throws Exception {
        start("""
                PS1='\\[\\e]0;title\\a\\e[32m\\]\\W 100%\\[\\e[0m\\] $n $ ' PS0='go\\n' PS2='more> '
                PROMPT_COMMAND='n=$?' IGNOREEOF=1 MAIL=box MAILCHECK=0
                shopt -s autocd
                echo old >box; touch -d 2001-01-01 box
                """);
        terminal.expectStyled("\033[32m~ 100%");
        assertEquals("title\n", terminal.run("display", "-p", "#T"));
        enter("if true", "more>");
        enter("then echo $COLUMNS; false; fi", "go\n60\n~ 100% 1 $");
        enter("echo letter >>box", "You have new mail in box\n~ 100% 0 $");
        enter("/usr", "usr 100% 0 $");
        terminal.press("C-d");
        terminal.expect("Use \"exit\" to leave the shell.\nusr 100% 0 $");
        terminal.type("TMOUT=1\r");
        terminal.expectStyled("auto-logout");
    }

    @Test
    void editing() throws Exception {
        start("""
                bind -x '"\\C-t": READLINE_LINE="echo ${READLINE_LINE^^} $READLINE_POINT"'
                bind '"\\C-o": "echo macro\\r"'
                """);
        terminal.type("one 日本語 two");
        terminal.press("C-w", "Left", "BSpace", "C-a");
        enter("echo ", "\none 日本\n$");
        terminal.type("abc");
        terminal.press("C-t");
        enter("", "\nABC 3\n$");
        terminal.press("C-o");
        terminal.expect("\nmacro\n$");
        terminal.run("set-buffer", "echo p1\necho p2", ";", "paste-buffer", "-p");
        terminal.expect("$ echo p1\necho p2");
        enter("", "\np1\np2\n$");
        enter("read -e -p 'name: ' -i Jo v; echo \"[$v]\"", "name: Jo");
        enter("e", "[Joe]\n$");
        enter("set -o vi", "set -o vi\n$");
        terminal.type("echo wrong right\0330wdw");
        enter("", "\nright\n$");
        terminal.type("echo a b c d e f\0330wdw2.rxw.Aé\033.");
        enter("", "\nx x féé\n$");
        terminal.type("echo a b\0336|ywP");
        enter("", "\na a b\n$");
        terminal.type("echo ab cd ef gh\0336|xpwd2wRxy\0330w2sz");
        enter("", "\nz xy\n$");
    }

    @Test
    void history() throws Exception {
        Files.writeString(home.resolve(".bash_history"), "#100\necho earlier\n");
        start("HISTTIMEFORMAT=; shopt -s histappend");
        terminal.press("Up");
        enter("", "\nearlier\n$");
        enter("echo !$ again", "\nearlier again\n$");
        terminal.type("echo ");
        terminal.press("M-.");
        enter("", "\nagain\n$");
        terminal.press("C-r");
        terminal.type("lier a");
        enter("", "\nearlier again\n$");
        terminal.type("exit\r");
        terminal.expectExit();
        assertEquals(
                "#100\necho earlier\n#\necho earlier\n#\necho earlier again\n#\necho again\n#\necho earlier again\n#\nexit\n",
                Files.readString(home.resolve(".bash_history")).replaceAll("#\\d{4,}", "#"));
    }

    @Test
    void completion() throws Exception {
        start("""
                mkdir folder; touch 'folder/a file' folder/another
                uncommon=1
                uncommon_command() { :; }
                load() { complete -F words "$1"; return 124; }
                words() { COMPREPLY=("$1-$3-$COMP_CWORD"); }
                """);
        terminal.type("uncommon_\t$uncomm\tfol\t\t");
        terminal.expect("$ uncommon_command $uncommon folder/a");
        terminal.type("\t\t");
        terminal.expect("\na file   another\n$ uncommon_command $uncommon folder/a");
        terminal.type("\\ \t");
        terminal.expect("folder/a\\ file");
        enter("; complete -D -F load", "load\n$");
        terminal.type("tool first \t");
        terminal.expect("$ tool first tool-first-2");
    }

    /** After five seconds without a key, the shell's JVM rests. */
    @Test
    void wakesUpAfterIdling() throws Exception {
        start("trap 'echo urgent' URG");
        Thread.sleep(Duration.ofSeconds(7));
        enter("/bin/echo awake", "\nawake\n$");
        enter("/bin/kill -URG $$; echo done", "\nurgent\ndone\n$");
    }

    @Test
    void menuListsBeforeItChangesTheLine() throws Exception {
        start("""
                touch note-a note-b
                bind 'set show-all-if-ambiguous on'; bind 'set menu-complete-display-prefix on'; bind 'TAB: menu-complete'
                """);
        terminal.type("ls no\t");
        terminal.expect("$ ls no\nnote-a  note-b\n$ ls note-");
    }

    @Test
    void wordFunctions() throws Exception {
        start("touch note-a note-b; mkdir folder");
        terminal.type("echo remembered no\033{");
        enter("", "\nremembered note-a note-b\n$");
        terminal.type("echo fodler\030s rem\033\t\033\024");
        enter("", "\nremembered folder\n$");
    }

    @Test
    void functionsWithoutKeys() throws Exception {
        start("""
                bind '"\\C-xb": copy-backward-word' '"\\C-xf": copy-forward-word' '"\\C-xd": dabbrev-expand'
                bind '"\\C-xh": fetch-history' '"\\C-xm": dump-macros' '"\\C-o": "word"'
                """);
        enter("echo one two\030b \031", "\none two two\n$");
        enter("echo ab cd\033b\030f\031", "\nab cdcd\n$");
        enter("echo tw\030d", "\ntwo\n$");
        enter("\0331\030h", "\none two two\n$");
        terminal.type("\030m");
        terminal.expect("\\C-o outputs word\n$");
    }

    @Test
    void jobControl() throws Exception {
        start("");
        terminal.type("half a line");
        terminal.expect("half a line");
        terminal.press("C-c");
        terminal.expect("$ half a line^C\n$");
        enter("echo looping; while :; do :; done", "\nlooping");
        terminal.press("C-c");
        terminal.expect("^C\n$");
        enter("echo $?", "\n130\n$");
        enter("mkfifo gate; set -b; cat gate &", "\n$");
        Files.writeString(home.resolve("gate"), "");
        terminal.expect("Done                    cat gate\n$");
        enter("cat | cat", "cat | cat");
        enter("first", "first\nfirst");
        terminal.press("C-z");
        terminal.expect("Stopped                 cat | cat\n$");
        terminal.press("C-d");
        terminal.expect("There are stopped jobs.\n$");
        enter("fg", "$ fg\ncat | cat");
        enter("second", "second\nsecond");
        terminal.press("C-c");
        terminal.expect("^C\n$");
    }

    @Test
    void closingTheTerminalHangsUpOnJobs() throws Exception {
        start("mkfifo news");
        terminal.type("sh -c 'trap \"echo hung up >news; exit\" HUP; echo waiting; sleep 100 & wait' &\r");
        terminal.expectStyled("waiting\n");
        enter("jobs -r | wc -l", "\n1\n$");
        terminal.run("respawn-pane", "-k", "true");
        assertEquals(
                "hung up\n",
                assertTimeoutPreemptively(Duration.ofMinutes(1), () -> Files.readString(home.resolve("news"))));
    }

    @Test
    void coloursAndSuggestions() throws Exception {
        start("unset TBASH_SUGGEST");
        enter("echo 'suggested text'", "\nsuggested text\n$");
        terminal.expectStyled("\033[33m'suggested text'");
        terminal.type("ec");
        terminal.expect("$ echo 'suggested text'");
        terminal.press("Right");
        enter(" too", "\nsuggested text too\n$");
        enter("NO_COLOR=1", "NO_COLOR=1\n$");
        terminal.type("echo 's");
        terminal.expectStyled("\n$ echo 's\n");
    }

    @Test
    void theTerminalSeesTheDirectoryOfAWaitingShell() throws Exception {
        start("mkdir sub");
        enter("cd sub", "cd sub\n$");
        terminal.expectDirectory(home.resolve("sub").toRealPath());
    }

    @Test
    void controlGLeavesAQuestionAsItIs() throws Exception {
        start("touch a1 a2; bind 'set completion-query-items 2'");
        terminal.send("x a\033?\007b");
        terminal.expect("$ x a\nDisplay all 2 possibilities? (y or n)b");
    }

    @Test
    void anEmptySearchPutsTheCursorWhereReadlineDoes() throws Exception {
        start("");
        terminal.send("日本\022");
        terminal.expect("(reverse-i-search)`': 日本");
        terminal.expectColumn(24);
        terminal.send("\022z");
        terminal.expect("(failed reverse-i-search)`z': 日本");
        terminal.expectColumn(34);
    }

    @Test
    void theEndOfInputInACommandEndsTheShell() throws Exception {
        start("IGNOREEOF=1");
        enter("true |", "\n>");
        terminal.press("C-d");
        terminal.expect("unexpected end of file\nUse \"exit\" to leave the shell.\n$");
    }

    @Test
    void writesPromptsAsTheyAre() throws Exception {
        start("");
        enter("PS1='\\[\\e7\\e[50GRIGHT\\e8\\e[38;2;10;200;30m\\]$ '", "$" + " ".repeat(48) + "RIGHT");
        terminal.expectStyled("38;2;10;200;30m");
        enter("PS1='$ '; printf unended", "\nunended$");
    }

    @Test
    void redrawsAfterACompletionFunctionHasErasedTheLine() throws Exception {
        start("""
                bind '"\\e[0n": redraw-current-line'
                pick() { printf '\\r\\e[K\\e[5n'; COMPREPLY=(picked); }; complete -F pick foo
                """);
        terminal.type("foo \t");
        terminal.expect("$ foo picked");
    }

    @Test
    void readEditsWithAllItsOptions() throws Exception {
        start("");
        enter("read -e -n 3 -i x v; echo \"[$v]\"", "\nx");
        terminal.send("\033[Dab");
        terminal.expect("\nabx\n[abx]\n$");
        enter("read -e -d ';' -i x v; echo \"[$v]\"", "\nx");
        terminal.send("\033[Da;");
        terminal.expect("\nax\n[ax]\n$");
        enter("read -es -p p: v; echo \"[$v]\"", "\np:");
        enter("hidden", "\np:\n[hidden]\n$");
    }

    @Test
    void showsModesArgumentsAndTypesOfFiles() throws Exception {
        start("""
                mkdir -p in/folder; mkfifo in/fifo
                bind 'set show-mode-in-prompt on' 'set visible-stats on' 'set colored-stats on'
                """);
        terminal.send("\0334");
        terminal.expect("(arg: 4)");
        terminal.send("\007set -o vi\r");
        terminal.expect("(ins)$");
        terminal.send("ls in/f\t\t");
        terminal.expect("fifo|   folder/\n(ins)$ ls in/f");
        terminal.expectStyled("\033[33mfifo");
        terminal.send("\0330");
        terminal.expect("(cmd)$ ls in/f");
    }
}
