package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.trufflebash.api.Bash;
import org.trufflebash.api.Decision;
import org.trufflebash.api.Filter;
import org.trufflebash.api.Hook;
import org.trufflebash.api.LimitException;
import org.trufflebash.api.Result;

/** The typed Java API, and {@code javax.script}. */
@Timeout(120)
class FacadeTest {
    private static final Filter UP = call -> {
        byte[] buffer = new byte[8192];
        for (int count = call.input().read(buffer);
                count >= 0;
                count = call.input().read(buffer)) {
            call.output()
                    .write(new String(buffer, 0, count, UTF_8)
                            .toUpperCase(Locale.ROOT)
                            .getBytes(UTF_8));
        }
        return 0;
    };

    @Test
    void oneCallGivesStatusOutputAndErrors() {
        try (Bash bash = Facades.builder().build()) {
            Result result =
                    bash.withInput("één\n").run("read -r x; echo \"$x $1\"; echo; echo bad >&2; exit 3", "$(two)");
            assertEquals(
                    List.of(3, "één $(two)\n\n", "bad\n"), List.of(result.status(), result.output(), result.errors()));
            assertEquals(Optional.of("één"), bash.get("x"));
            assertEquals(2, bash.run("if").status());
            assertEquals("a\n", bash.run("exec 3>&1 2>&1; echo a >&3").output());
            assertEquals("late\n", bash.run("{ read -t 0.01; echo late; } &").output());
            assertEquals(127, bash.call("absent").status());
        }
    }

    @Test
    void bytesAreExact() {
        byte[] bytes = new byte[256];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) i;
        }
        try (Bash bash = Facades.builder()
                .command("cat", call -> call.input().transferTo(call.output()) > 0 ? 0 : 1)
                .build()) {
            bash.run("copy() { cat | cat; printf '\\377\\0' >&2; }");
            Result result = bash.withInput(bytes).call("copy");
            assertArrayEquals(bytes, result.outputBytes());
            assertArrayEquals(new byte[] {-1, 0}, result.errorBytes());
        }
    }

    @Test
    void filtersStreamInOnePipeline() {
        try (Bash bash = Facades.builder().command("up", UP).build()) {
            assertEquals(
                    "X".repeat(2_000_000),
                    bash.run("printf -v s %2000000s; printf %s \"${s// /x}\" | up | up")
                            .output());
            Result endless =
                    bash.run("while echo y; do :; done | up | up | { read -r; echo $REPLY; }; echo ${PIPESTATUS[@]}");
            assertEquals("Y\n141 141 141 0\n", endless.output() + endless.errors());
        }
    }

    @Test
    void aFilterSeesItsSurroundingsAndGivesAnyStatus() throws IOException {
        Filter show = call -> {
            String seen = call.name()
                    + call.arguments()
                    + call.directory()
                    + call.environment().get("A")
                    + (char) call.input().read();
            call.errors().write(seen.getBytes(UTF_8));
            return 42;
        };
        try (java.nio.file.FileSystem files = Jimfs.newFileSystem(Configuration.unix());
                Bash bash = Facades.builder()
                        .files(files.getPath("/"))
                        .command("show", show)
                        .build()) {
            bash.set("broken", (Filter) _ -> {
                throw new IOException("no luck");
            });
            bash.set("reenter", (Filter) _ -> bash.run(":").status());
            assertEquals(
                    "show[a b, c]/work1x 42 yz\nbash: line 1: broken: no luck\n1\n",
                    bash.withInput("xyz\n")
                            .run(
                                    "exec 2>&1; cd work; A=1 show 'a b' c; echo '' $? $(read; echo $REPLY); broken; echo $?")
                            .output());
            assertTrue(bash.run("reenter | :").errors().contains("cannot call back into its shell"));
        }
    }

    @Test
    void theHookRunsReplacesOrRefuses() {
        List<String> seen = new CopyOnWriteArrayList<>();
        Hook hook = call -> {
            seen.add(call.name());
            return switch (call.name()) {
                case "up" -> new Decision.Done(UP.run(call) + 5);
                case "say" -> new Decision.Replace(List.of("echo", "said"));
                case "rm" -> new Decision.Refuse("not here");
                default -> new Decision.Proceed();
            };
        };
        try (Bash bash = Facades.builder().hook(hook).build()) {
            Result result = bash.run(
                    "f() { :; }; f; say | up; echo $?; bash -c 'rm x'; command -p rm; (exec rm); echo $?; other");
            assertEquals("SAID\n5\n126\n", result.output());
            assertEquals(
                    "bash: line 1: rm: not here\n".repeat(3) + "bash: line 1: other: command not found\n",
                    result.errors());
            assertEquals(
                    List.of("bash", "other", "rm", "rm", "rm", "say", "up"),
                    seen.stream().sorted().toList());
        }
    }

    @Test
    void mapsSetsPathsAndCallbacksAreArguments() {
        try (Bash bash = Facades.builder().build()) {
            bash.run("f() { local -n map=$1; echo \"${map[k]}\" \"${@:3}\" | $2; }");
            assertEquals(
                    "V A B /X/Y\n",
                    bash.call("f", Map.of("k", "v"), UP, new TreeSet<>(Set.of("a", "b")), Path.of("/x/y"))
                            .output());
            assertEquals("", bash.run("compgen -v -A function _host").output());
            assertTrue(assertThrows(IllegalArgumentException.class, () -> bash.call("f", new Object()))
                    .getMessage()
                    .contains("bash needs"));
        }
    }

    @Test
    void aTimeoutLeavesTheShellAsItWas() {
        try (Bash bash = Facades.builder().timeout(Duration.ofSeconds(2)).build()) {
            bash.set("x", 1);
            assertEquals(
                    LimitException.Limit.TIME,
                    assertThrows(LimitException.class, () -> bash.run("while :; do :; done | read"))
                            .limit());
            assertEquals("1\n", bash.run("echo $x").output());
        }
    }

    @Test
    void functionsFromSourceAreMembersOfTheResult() {
        try (Host host = Host.sandboxed()) {
            host.status("old() { :; }");
            Value result = host.context().eval("bash", "own() { lib; }; . /dev/stdin <<<'lib() { echo library; }'");
            assertEquals(Set.of("own", "lib"), result.getMemberKeys());
            assertEquals("library", result.invokeMember("lib").asString());
        }
    }

    @Test
    void scriptEngineSharesVariablesStreamsAndFunctions() throws ScriptException, NoSuchMethodException {
        ScriptEngine engine = new ScriptEngineManager().getEngineByExtension("sh");
        StringWriter output = new StringWriter();
        engine.getContext().setWriter(output);
        engine.getContext().setReader(new StringReader("línea\n"));
        engine.put("names", List.of("a", "b"));
        engine.put("count", 2);
        engine.put("foreign", new Object());
        assertEquals(
                3,
                engine.eval("read -r line; echo \"$line ${names[1]}\"; ((count++)); get() { echo \"<$1>\"; }; exit 3"));
        engine.eval(engine.getFactory().getOutputStatement("it's"));
        assertEquals("línea b\nit's\n", output.toString());
        assertEquals(List.of("línea", 3L), List.of(engine.get("line"), engine.get("count")));
        assertEquals("<x>", ((Invocable) engine).invokeFunction("get", "x"));
        assertEquals("<>", ((Invocable) engine).getInterface(Supplier.class).get());
        assertThrows(NoSuchMethodException.class, () -> ((Invocable) engine).invokeFunction("absent"));
        assertEquals(
                2,
                assertThrows(ScriptException.class, () -> engine.eval(":\nfi")).getLineNumber());
    }
}
