package org.trufflebash.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.StreamSupport;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Calls from Java into bash, and from bash into Java. */
@Timeout(120)
class FunctionsTest {
    @AutoClose
    private final Host host = Host.sandboxed();

    private final Value bindings = host.bindings();

    private void bind(String name, ProxyExecutable function) {
        bindings.putMember(name, function);
    }

    @Test
    void functionTakesDataAndReturnsItsOutput() {
        Value show = host.context().eval("bash", "show() { ((++calls)); printf '<%s>' \"$@\"; echo; echo; }");
        assertEquals(0, show.asInt());
        assertEquals(
                "<$(echo no)><a  'b\"><*><7><x><y z><><é>",
                show.execute("$(echo no)", "a  'b\"", "*", 7, List.of("x", "y z"), null, "é")
                        .asString());
        assertEquals("<>", bindings.invokeMember("show").asString());
        assertEquals("2\n", host.run("echo $calls"));
    }

    @Test
    void failureCarriesStatusOutputAndStack() {
        Value library =
                host.context().eval(Source.newBuilder("bash", """
                inner() {
                    echo partial
                    return 3
                }
                outer() {
                    inner
                }
                """, "lib.sh").buildLiteral());
        PolyglotException failure = assertThrows(PolyglotException.class, () -> library.invokeMember("outer"));
        assertEquals("outer: exit status 3", failure.getMessage());
        assertEquals(3, failure.getGuestObject().getMember("status").asInt());
        assertEquals("partial", failure.getGuestObject().getMember("output").asString());
        assertEquals(
                List.of("inner:3", "outer:6"),
                StreamSupport.stream(failure.getPolyglotStackTrace().spliterator(), false)
                        .filter(PolyglotException.StackFrame::isGuestFrame)
                        .map(frame -> frame.getRootName() + ":"
                                + frame.getSourceLocation().getStartLine())
                        .toList());
    }

    @Test
    void exitInAFunctionIsAFailure() {
        Value quit = host.context().eval("bash", "quit() { exit 5; }");
        PolyglotException failure = assertThrows(PolyglotException.class, quit::execute);
        assertFalse(failure.isExit());
        assertEquals(
                "quit: exit status 5\n    at quit (Unnamed:1)",
                failure.getGuestObject().getMember("stack").asString());
        assertEquals("5\n", host.run("echo $?"));
    }

    @Test
    void hostFunctionIsACommand() {
        bind("twice", words -> ProxyArray.fromArray(words[0].asString(), words[0].asString()));
        bind("empty?", words -> words[0].asString().isEmpty());
        bind("broken", _ -> {
            throw new IllegalStateException("out of order");
        });
        assertEquals("""
                a a
                B
                B
                0 1
                bash: line 4: broken: out of order
                1 function
                """, host.run("""
                echo $(twice a)
                twice b | while read -r line; do echo ${line^}; done
                'empty?' ''; first=$?; 'empty?' x; echo $first $?
                broken; echo $? $(type -t broken)
                """));
    }

    @Test
    void hostFunctionRunsOnTheHostsThreadAndSeesItsCaller() {
        Thread own = Thread.currentThread();
        bind("look", _ -> Thread.currentThread().equals(own) + " " + bindings.getMember("x"));
        bind("nested", _ -> bindings.invokeMember("piped"));
        assertEquals("true local\ntrue stage\ntrue job\ntrue local\n", host.run("""
                copy() { read -r; echo "$REPLY"; }
                piped() { local x=local; look | copy; }
                piped; { x=stage; look; } | copy; { x=job; look; } & wait; nested | copy
                """));
    }

    @Test
    void jobWaitsForTheHostToComeBack() {
        bind("answer", _ -> 42);
        host.run("coproc { read -r; answer; read -r; }; echo >&${COPROC[1]}");
        assertEquals("42\n", host.run("read -ru ${COPROC[0]}; echo $REPLY; while :; do answer; done >/dev/null &"));
    }

    @Test
    void compiledCodeBehavesTheSame() {
        try (Context compiled = Context.newBuilder("bash")
                .allowExperimentalOptions(true)
                .option("engine.CompileImmediately", "true")
                .option("engine.BackgroundCompilation", "false")
                .option("engine.CompilationFailureAction", "Throw")
                .option("engine.CompileOnly", "down")
                .build()) {
            Value down = compiled.eval("bash", "down() { (($1)) || return 4; down $(($1 - 1)); }");
            assertEquals(
                    "down: exit status 4",
                    assertThrows(PolyglotException.class, () -> down.execute(70))
                            .getMessage());
        }
    }
}
