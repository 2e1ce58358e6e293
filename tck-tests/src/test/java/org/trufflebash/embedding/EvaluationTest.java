package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code context.eval} does. */
@Timeout(120)
class EvaluationTest {
    @AutoClose
    private final Host host = Host.sandboxed();

    @TempDir
    private Path folder;

    @Test
    void shellLastsAndGivesStatuses() {
        assertEquals(1, host.status("x=kept; false"));
        assertEquals("1 kept\n", host.run("echo $? $x"));
        assertEquals(7, host.status("f() { local x=inner; exit 7; }; f; echo unreached"));
        assertEquals(1, host.status("set -e; false; echo unreached"));
        assertEquals(1, host.status("set +e; : ${absent?}; echo unreached"));
        assertEquals("bash: line 1: absent: parameter not set\n", host.takeOutput());
        assertEquals(143, host.status("kill $$; echo unreached"));
        assertEquals("kept\n", host.run("echo $x"));
    }

    @Test
    void exitTrapRunsWhenTheContextCloses() {
        assertEquals("", host.run("trap 'echo bye' EXIT; while :; do :; done &"));
        host.close();
        assertEquals("bye\n", host.takeOutput());
    }

    @Test
    void syntaxErrorHasALocationAndRunsNothing() {
        PolyglotException error = assertThrows(PolyglotException.class, () -> host.run("echo é\nfi\necho b"));
        assertTrue(error.isSyntaxError());
        assertFalse(error.isIncompleteSource());
        assertEquals(2, error.getSourceLocation().getStartLine());
        assertEquals("Unnamed: line 2: syntax error near unexpected token `fi'", error.getMessage());
        assertEquals("", host.takeOutput());
    }

    @ParameterizedTest
    @ValueSource(strings = {"if true; then", "echo 'a", "f() {\n", "a |", "echo $(b", "[[ a &&"})
    void incompleteInputIsMarked(String text) {
        assertTrue(assertThrows(PolyglotException.class, () -> host.context().parse("bash", text))
                .isIncompleteSource());
    }

    @Test
    void scriptMayChangeItsOwnGrammar() {
        assertEquals("a\n", host.run("shopt -s extglob expand_aliases\nalias begin={\nbegin echo ${0/@(bash)/a}; }"));
        assertEquals(3, host.status("exit 3\n) a payload"));
    }

    @Test
    void contextSettingsAreHonoured() throws IOException {
        try (Host set = new Host(builder -> builder.allowIO(IOAccess.ALL)
                .arguments("bash", new String[] {"one", "two words"})
                .environment("GREETING", "héllo")
                .currentWorkingDirectory(folder)
                .in(new ByteArrayInputStream("typed\n".getBytes(UTF_8))))) {
            assertEquals(
                    "2 two words 5 typed " + folder.toRealPath() + "\n",
                    set.run("read -r line; echo $# $2 ${#GREETING} $line $(pwd -P)"));
        }
    }

    @Test
    void fileRunsAsUnderSource() throws IOException {
        Path file = Files.writeString(folder.resolve("lib.sh"), "echo ${BASH_SOURCE##*/} $0\nreturn 4\necho unreached");
        assertEquals(
                4,
                host.context()
                        .eval(Source.newBuilder("bash", file.toFile()).build())
                        .asInt());
        assertEquals("lib.sh bash\n", host.takeOutput());
    }

    @Test
    void programExitsWithItsStatus() {
        try (Host launcher = new Host(builder -> builder.option("bash.Program", "true"))) {
            PolyglotException exit = assertThrows(PolyglotException.class, () -> launcher.run("echo ran\nfi"));
            assertTrue(exit.isExit());
            assertEquals(2, exit.getExitStatus());
            assertTrue(launcher.takeOutput().startsWith("ran\nbash: line 2: syntax error"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.sh, '', bash",
        "a.bash, '', bash",
        "a, #!/bin/bash -e, bash",
        "a, #!/usr/bin/env tbash, bash",
        "a, #!/bin/zsh,",
        "a.txt, echo,"
    })
    void scriptsAreDetected(String name, String content, String language) throws IOException {
        assertEquals(
                language,
                Source.findLanguage(
                        Files.writeString(folder.resolve(name), content).toFile()));
    }

    @Test
    void deepRecursionWorksOnASmallStack() throws InterruptedException, ExecutionException {
        host.bindings().putMember("thread", (ProxyExecutable)
                _ -> Thread.currentThread().getName());
        host.run("down() { if (($1)); then eval 'down $(($1 - 1))'; else thread; echo ${#FUNCNAME[@]}; fi; }");
        FutureTask<String> run = new FutureTask<>(() -> host.run("down 10000"));
        Thread.ofPlatform().name("small").stackSize(512 << 10).start(run);
        assertEquals("small\n10001\n", run.get());
    }

    @Test
    void contextsOfOneEngineSeeNothingOfEachOther() throws InterruptedException, ExecutionException {
        Source script = Source.create("bash", """
                [[ $total ]] && exit 9
                add() { ((total += $1)); }
                for ((i = 0; i < 2000; i++)); do add $id; done
                mine | { read -r own; echo $total $own; }
                """);
        List<Callable<String>> runs = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int id : List.of(1, 2, 3, 4, 5, 6)) {
            expected.add(2000 * id + " " + id + "\n");
            runs.add(() -> {
                try (Host own = Host.sandboxed()) {
                    own.bindings().putMember("id", id);
                    own.bindings().putMember("mine", (ProxyExecutable) _ -> id);
                    own.context().eval(script);
                    return own.takeOutput();
                }
            });
        }
        try (ExecutorService pool = Executors.newFixedThreadPool(runs.size())) {
            assertEquals(
                    expected,
                    pool.invokeAll(runs).stream().map(Future::resultNow).toList());
        }
    }

    @Test
    void threadsOfOneContextTakeTurns() {
        Value add = host.context().eval("bash", "declare -i n; add() { local old=$n; n=old+1; }");
        IntStream.range(0, 4)
                .mapToObj(_ -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 500).forEach(_ -> add.execute()), Thread.ofPlatform()::start))
                .toList()
                .forEach(CompletableFuture::join);
        assertEquals(2000, host.bindings().getMember("n").asInt());
    }
}
