package org.trufflebash.os;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflebash.harness.EmbeddedShell;

/** Shells leave no descriptors behind, and a cancelled one stops wherever it is blocked. */
@Timeout(120)
class CleanUpTest {
    @TempDir
    private Path folder;

    private Context.Builder context(boolean libc) {
        return Scripts.sandbox().allowAllAccess(true).allowNativeAccess(libc).currentWorkingDirectory(folder);
    }

    @Test
    void descriptorsStayFlat() {
        // The path of the task shows the JVM's descriptors, where /proc/$$/fd shows the script's.
        String script = """
                count() { local all=(/proc/$$/task/$$/fd/*); total=${#all[@]}; }
                round() { : "$(env true)"; echo x | cat >f; cat <(echo x) <<<y >f; (cd /; exec 5<.); : <f & wait; }
                round; count; before=$total
                for i in {1..40}; do round; done
                count; echo $((before > 3 && total - before < 20))
                """;
        assertEquals("1\n", Scripts.run(context(true), script));
    }

    @ParameterizedTest
    @CsvSource({
        "true, mkfifo f; echo; read <f",
        "true, mkfifo f; exec 3<>f; echo; read -u 3 | read",
        "true, { echo; exec sleep 600; } & wait",
        "false, { echo; exec sleep 600; } & wait",
        "false, read < <(echo >&2; while :; do :; done)"
    })
    void cancellationStopsBlockedScripts(boolean libc, String script) throws InterruptedException {
        CountDownLatch printed = new CountDownLatch(1);
        Context context = Scripts.open(context(libc), script, new OutputStream() {
            @Override
            public void write(int b) {
                printed.countDown();
            }
        });
        CompletableFuture<Void> run = CompletableFuture.runAsync(() -> context.eval(EmbeddedShell.MAIN));
        printed.await();
        context.close(true);
        Throwable cause = assertThrows(ExecutionException.class, run::get).getCause();
        assertTrue(assertInstanceOf(PolyglotException.class, cause).isCancelled());
        ProcessHandle.current()
                .children()
                .filter(child ->
                        child.info().arguments().map(List::of).orElse(List.of()).contains("600"))
                .forEach(child -> child.onExit().join());
    }
}
