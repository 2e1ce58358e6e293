package org.trufflebash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;

/** What is within the documented limits works, and what is beyond them gives one line and runs the EXIT trap. */
class LimitsTest {
    private static final EmbeddedShell SHELL = new EmbeddedShell(Map.of(), true);
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final int LEVELS = 1000;

    @TempDir
    private Path folder;

    private String run(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("script"), script);
        return SHELL.run(new Invocation(List.of("script"), Map.of(), folder, null, true, TIMEOUT))
                .stdout();
    }

    @Test
    void namedDescriptorsRunOutWithTwoLines() throws Exception {
        assertLinesMatch(
                List.of(".*cannot duplicate fd: Too many open files", ".*script: Too many open files", "exit trap"),
                run("trap 'echo exit trap' EXIT\nulimit -n 64; while exec {fd}<script; do :; done")
                        .lines()
                        .toList());
    }

    @Test
    void tenThousandCallsNestInAnyThread() throws Exception {
        assertEquals("main\nstage\njob\nsubstitution\nprocess\neval\n", run("""
                down() { if (($1)); then down $(($1 - 1)) "$2"; else echo "$2"; fi; }
                down 10000 main
                down 10000 stage | echo "$(</dev/stdin)"
                down 10000 job & wait
                echo "$(down 10000 substitution)"
                echo "$(< <(down 10000 process))"
                again() { if (($1)); then eval "again $(($1 - 1))"; else echo eval; fi; }
                again 10000 & wait
                """));
    }

    /** In the columns are the text before the levels, a level's start, the core, a level's end and the rest. */
    @ParameterizedTest
    @CsvSource(delimiter = '·', emptyValue = "", quoteCharacter = '\'', textBlock = """
            ''              · '{ '                  · echo 1 · '; }'      · ''
            ''              · '( '                  · echo 1 · ' )'       · ''
            ''              · 'if :; then '         · echo 1 · '; fi'     · ''
            ''              · 'for i in 1; do '     · echo 1 · '; done'   · ''
            ''              · 'until ((n)); do '    · echo $((++n)) · '; done' · ''
            ''              · 'case a in a) '       · echo 1 · ';; esac'  · ''
            ''              · 'f() { '              · echo 1 · '; }; f'   · ''
            'echo '         · '"$(echo '            · 1      · ')"'       · ''
            'echo '         · '"${u:-'              · 1      · '}"'       · ''
            'echo '         · '$(('                 · 1      · '))'       · ''
            'echo $(('      · '('                   · 1      · ')'        · '))'
            'a=(0 1); echo '· '${a['                · 1      · ']}'       · ''
            'a=(0 1); echo $(('· 'a['               · 1      · ']'        · '))'
            '[[ '           · '( '                  · a      · ' )'       · ' ]] && echo 1'
            'test '         · '\\( '                · a = a  · ' \\)'     · ' && echo 1'
            '[[ a == '      · '@('                  · a      · ')'        · ' ]] && echo 1'
            '[[ a =~ '      · '('                   · a      · ')'        · ' ]] && echo 1'
            'echo '         · '{,'                  · 1      · '}'        · ''
            """)
    void aThousandLevelsNest(String before, String open, String core, String close, String after) throws Exception {
        assertEquals("1\n", run(before + open.repeat(LEVELS) + core + close.repeat(LEVELS) + after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '·', quoteCharacter = '`', textBlock = """
            f() { f; }; f                                       · f: maximum function nesting level exceeded
            f() { f; }; f | :                                   · f: maximum function nesting level exceeded
            f() { x=$(f); }; f                                  · f: maximum function nesting level exceeded
            f() { $(f) $(f); }; (f)                             · f: maximum function nesting level exceeded
            command_not_found_handle() { absent; }; absent      · maximum function nesting level exceeded
            e='eval "$e"; eval "$e"'; eval "$e"                 · maximum evaluation nesting level exceeded
            echo '. ./self' >self; . ./self                     · maximum evaluation nesting level exceeded
            shopt -s expand_aliases; alias a='eval a'; eval a   · maximum evaluation nesting level exceeded
            trap 'kill -USR1 $$; :' USR1; kill -USR1 $$; :      · maximum trap nesting level exceeded
            x=x+1; echo $((x))                                  · expression recursion level exceeded
            x='a[x]'; echo $((x))                               · expression recursion level exceeded
            x='${x@P}'; echo "${x@P}"                           · maximum evaluation nesting level exceeded
            echo {1..10000000000}                               · brace expansion: too many words
            echo {1..9999}{1..9999}                             · brace expansion: too many words
            f() { f | :; }; f                                   · fork: Resource temporarily unavailable
            ulimit -n 3; : <script                              · Too many open files
            """)
    void excessIsOneLineAndTheExitTrapRuns(String script, String message) throws Exception {
        assertLinesMatch(
                List.of(".*" + message + ".*", "exit trap"),
                run("trap 'echo exit trap' EXIT\n" + script).lines().toList());
    }

    @Test
    void absurdDepthsOfBracesAndPatternsAreRefused() throws Exception {
        int levels = 20 * LEVELS;
        String braces = "echo " + "{,".repeat(levels) + "}".repeat(levels);
        String lists = "p='" + "@(".repeat(levels) + "a" + ")".repeat(levels) + "'; [[ a == $p ]]";
        String groups = "[[ a =~ ${p//@} ]]; echo $?";
        assertEquals(
                "script: line 1: brace expansion: nested too deeply (the limit is 2000)\n"
                        + "script: line 2: pattern: nested too deeply (the limit is 2000)\n2\n",
                run(braces + "\n" + lists + "\n" + groups));
    }

    @Test
    void ambiguousPatternsTakePolynomialTime() throws Exception {
        assertEquals("1 1 300\n", run("""
                printf -v text %300s; text=${text// /a}
                [[ $text == +(a|aa)+(a|aa)b ]]; glob=$?
                [[ $text =~ ^(a|aa)+(a|aa)+b ]]; regex=$?
                shopt -s extglob
                text=${text//+(a|aa)+(a|aa)b}
                echo $glob $regex ${#text}
                """));
    }
}
