package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.SandboxPolicy;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflebash.api.Bash;
import org.trufflebash.api.Filter;
import org.trufflebash.api.LimitException;

/** A script that passes a limit fails alone, and one that stays within its limits notices nothing. */
@Timeout(120)
class QuotaTest {
    private static final String LARGE = "printf -v s %100000s; ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while :; do a+=(\"$s$RANDOM\"); done",
                "while :; do a+=(\"${s:1}\"); done",
                "while :; do s=$s$s; done",
                "while :; do s+=$s; done",
                "declare -A m; while :; do m[$((i++))]=x; done",
                "while :; do declare v$((i++))=; unset v$i; done",
                "while :; do eval \"f$((i++))() { : '$s'; }\"; done",
                "while :; do history -s \"$s$((i++))\"; done",
                "while :; do exec {fd}<<<$s; done",
                "x=$(while :; do echo \"$s\"; done)",
                "read -r x < <(while :; do printf %s \"${s// /x}\"; done)",
                "mapfile a < <(while :; do echo \"$s\"; done)",
                "f() { echo \"$s$1\" \"$(f)\"; }; f 1",
                "f() { for x in ${s// /x }; do f; done; }; f",
                ": ${s// /$s}",
                ": {1..5000}{1..5000}",
                "printf -v x %200000000s",
                "eval \"${s// /:;:;:;:;:;}\"",
                "trap 'while :; do :; done' EXIT; (while :; do s=$s$s; done); while :; do :; done",
                "{ while :; do s=$s$s; done; } & wait; while :; do :; done"
            })
    void memoryIsLimited(String script) {
        try (Bash bash =
                Facades.builder().maxMemory(8 << 20).command("seven", _ -> 7).build()) {
            LimitException failure = assertThrows(LimitException.class, () -> bash.run(LARGE + script));
            assertEquals(LimitException.Limit.MEMORY, failure.limit());
            assertEquals(
                    "bash: the limit of 8388608 bytes of memory was exceeded (bash.MaxMemory)", failure.getMessage());
            assertEquals("0 7\n", bash.run("seven; echo ${#s} $?").output());
        }
    }

    @Test
    void garbageDoesNotCount() {
        try (Bash bash = Facades.builder().maxMemory(2 << 20).build()) {
            assertEquals("100003\n", bash.run(LARGE + """
                    f() { t=$1; }
                    for i in {1..200}; do f "$s$i"; u=$(echo "$t"); read -r v <<<"x$u"; done
                    echo ${#u}""").output());
        }
    }

    @Test
    void outputIsLimitedForEachCall() {
        try (Host host = new Host(builder -> builder.option("bash.MaxOutput", "10"))) {
            assertEquals("12345678\n", host.run("echo 12345678"));
            assertEquals("abc\n", host.run("x=$(echo more than ten bytes) ; echo abc >/dev/stdout"));
            PolyglotException failure =
                    assertThrows(PolyglotException.class, () -> host.status("while :; do echo ab; echo c >&2; done"));
            assertEquals("output", failure.getGuestObject().getMember("limit").asString());
            assertEquals("ab\nc\nab\nc\n", host.takeOutput());
            Value chatter = host.context().eval("bash", "chatter() { printf %11s; }");
            assertEquals(
                    failure.getMessage(),
                    assertThrows(PolyglotException.class, chatter::execute).getMessage());
        }
    }

    @Test
    void filesCountAsOutput() throws IOException {
        try (java.nio.file.FileSystem files = Jimfs.newFileSystem(Configuration.unix());
                Bash bash = Facades.builder()
                        .files(files.getPath("/work"))
                        .maxOutput(1000)
                        .build()) {
            assertThrows(LimitException.class, () -> bash.run("while :; do echo x >>log; done"));
            assertEquals(1000, Files.size(files.getPath("/work/log")));
        }
    }

    @Test
    void threadsAreLimited() {
        try (Bash bash = Facades.builder().maxThreads(16).build()) {
            assertEquals(
                    "ok\n",
                    bash.run("for i in {1..200}; do : | : | :; done; echo ok").output());
            assertEquals(
                    LimitException.Limit.THREADS,
                    assertThrows(LimitException.class, () -> bash.run("f() { f | f & }; f; while :; do :; done"))
                            .limit());
        }
    }

    @Test
    void constrainedPolicyWorksAndHasDefaults() {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("bash")
                .sandbox(SandboxPolicy.CONSTRAINED)
                .out(output)
                .err(output)
                .option("bash.MaxMemory", "64MB")
                .build()) {
            context.eval("bash", "echo hi | { read -r; bash -c 'echo $0' $REPLY; }");
            assertEquals("hi\n", output.toString(UTF_8));
            for (String script : List.of("while :; do printf %99999s; done", "f() { f | :; }; f")) {
                assertTrue(assertThrows(PolyglotException.class, () -> context.eval("bash", script))
                        .getMessage()
                        .startsWith("bash: the limit of "));
            }
        }
    }

    @Test
    void aBadLimitIsExplained() {
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> new Host(builder -> builder.option("bash.MaxMemory", "lots")))
                .getMessage()
                .contains("'lots' is no limit for bash"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for i in {0..60}; do declare v$i=v$((i+1))+v$((i+1)); done; go; echo $((v0))",
                "printf -v s %300s; r='^(.*)(.*)(.*)(.*)(.*)\\1\\2\\3\\4\\5x'; go; [[ $s =~ $r ]]",
                "printf -v s %2000000s; printf -v p %100000s; go; : \"${s//${p// /?}x/r}\"",
                "printf -v s %9000000s; p=${s:0:4000000}; go; : \"${s//${p}x/r}\"",
                "shopt -s extglob; printf -v s %1000000s; go; eval ': ${s//?(*x|y)/r}'",
                "go; : {1..5000}{1..5000}",
                "go; while :; do printf %2000000000s; done >/dev/null"
            })
    void interruptStopsALongCommand(String script) throws InterruptedException, TimeoutException {
        CountDownLatch started = new CountDownLatch(1);
        try (Host host = new Host(builder -> builder.option("bash.MaxMemory", "none"))) {
            host.bindings().putMember("go", (Filter) _ -> {
                started.countDown();
                return 0;
            });
            CompletableFuture<Integer> run = CompletableFuture.supplyAsync(() -> host.status(script));
            started.await();
            Thread.sleep(100);
            host.context().interrupt(Duration.ofSeconds(60));
            assertTrue(((PolyglotException)
                            assertThrows(ExecutionException.class, run::get).getCause())
                    .isInterrupted());
            assertEquals(3, host.status("(exit 3)"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while :; do :; done | read",
                "spin() { while :; do :; done; }; spin & spin & spin & wait",
                "f() { ((++n < 99)) && f; while :; do :; done; }; f",
                "while :; do : | :; done"
            })
    void statementLimitStopsThreadsBesideJavaScript(String script) {
        Context context = Context.newBuilder("js", "bash")
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(2000, null).build())
                .build();
        assertEquals(2, context.eval("js", "1 + 1").asInt());
        assertEquals(
                4,
                context.eval("bash", "for i in {1..500}; do :; done | (read; exit 4)")
                        .asInt());
        assertTrue(assertThrows(PolyglotException.class, () -> context.eval("bash", script))
                .isResourceExhausted());
        context.close(true);
    }
}
