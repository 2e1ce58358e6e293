package org.trufflebash.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graalvm.polyglot.PolyglotAccess;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The {@code interop} builtin, with JavaScript as the other language. */
@Timeout(120)
class InteropBuiltinTest {
    @AutoClose
    private final Host host = new Host(builder -> builder.allowPolyglotAccess(PolyglotAccess.ALL));

    @Test
    void existsOnlyWithPolyglotAccess() {
        String script = "type -t interop; names=($(compgen -b)); echo ${#names[@]}";
        assertEquals("builtin\n62\n", host.run(script));
        try (Host plain = Host.sandboxed()) {
            assertEquals("61\n", plain.run(script));
        }
    }

    @Test
    void evaluatesOtherLanguages() {
        assertEquals("""
                42
                no
                declare -a list=([0]="1" [1]="two")
                declare -A map=([k]="v" )
                ')" `X`
                """, host.run("""
                interop eval js '6 * 7' | { read -r; echo $REPLY; }
                interop eval js '1 > 2' || echo no
                interop eval -v list js '[1, "two"]'; interop eval -v map js '({k: "v"})'; declare -p list map
                interop eval js 's => s.toUpperCase()' \\'')" `x`'
                """));
    }

    @Test
    void importsAndExports() {
        host.context().eval("js", "Polyglot.export('add', (a, b) => +a + +b); Polyglot.export('limit', 3)");
        assertEquals("5\n", host.run("""
                interop import add; interop import limit n; add $n 2
                f() { local -A m=([k]=v); interop export table m; }; f
                greet() { echo "hi $1"; }; interop export greet
                """));
        assertEquals(
                "hi v",
                host.context()
                        .eval("js", "Polyglot.import('greet')(Polyglot.import('table').get('k'))")
                        .asString());
    }

    @Test
    void failuresAreShellErrors() {
        assertEquals("""
                bash: line 1: interop: Error: boom
                1
                bash: line 2: interop: cobol: no such language
                bash: line 3: interop: absent: nothing is exported under this key
                bash: line 4: interop: absent: not a variable or function
                2
                """, host.run("""
                interop eval js 'throw new Error("boom")'; echo $?
                interop eval cobol x
                interop import absent
                interop export absent
                interop eval js 2>/dev/null; echo $?
                """));
    }
}
