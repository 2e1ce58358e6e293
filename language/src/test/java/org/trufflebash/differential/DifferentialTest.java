package org.trufflebash.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.ProcessShell;
import org.trufflebash.harness.ScratchFolder;
import org.trufflebash.harness.TestShell;
import org.trufflebash.text.Text;

/**
 * Runs generated scripts here and in the installed bash, and compares their output, errors and status. The properties
 * {@code generated.count} and {@code generated.seed} choose more scripts, or others.
 */
class DifferentialTest {
    private static final int BATCH = 1000;
    private static final String MARK = "\n#### ";
    private static final String PRELUDE = "shopt -s extglob; show() { printf '<%s>' \"$@\"; echo \" $#\"; }\n";

    /** What bash says of its own stack when {@code set -e} ends it inside nested evaluated text. */
    private static final String STRAY_COMPLAINT = "(?m)^.*: pop_var_context: .*\n";

    private final TestShell bash = new ProcessShell(Path.of("/bin/bash"));
    private final TestShell tested = EmbeddedShell.fromProperties();

    @ParameterizedTest
    @EnumSource
    void generatedScriptsBehaveAsInBash(Grammar grammar) throws Exception {
        long first = Long.getLong("generated.seed", 0);
        long end = first + Long.getLong("generated.count", grammar == Grammar.WORDS ? BATCH : BATCH / 4);
        List<String> differences = new ArrayList<>();
        try (ScratchFolder folder = ScratchFolder.create()) {
            assumeTrue(run(bash, folder, "echo $BASH_VERSION").startsWith("5.2."), "needs bash 5.2 to compare with");
            for (String name : List.of("a", "ab", "b c")) {
                Files.createFile(folder.path().resolve(name));
            }
            for (long seed = first; seed < end; seed += BATCH) {
                compare(grammar, folder, seed, Math.min(end, seed + BATCH), differences);
            }
        }
        assertEquals(0, differences.size(), () -> String.join("\n", differences));
    }

    private void compare(Grammar grammar, ScratchFolder folder, long first, long end, List<String> differences)
            throws Exception {
        StringBuilder batch = new StringBuilder(PRELUDE);
        for (long seed = first; seed < end; seed++) {
            batch.append("echo; echo '#### '; ").append(grammar.subshell(seed)).append("; echo status $?\n");
        }
        String[] expected = run(bash, folder, batch.toString())
                .replaceAll(STRAY_COMPLAINT, "")
                .split(MARK, -1);
        String[] actual = run(tested, folder, batch.toString()).split(MARK, -1);
        assertEquals(end - first + 1, expected.length, "bash ran every script");
        for (int i = 1; i < expected.length; i++) {
            String got = i < actual.length ? actual[i] : "nothing";
            // A script that crashes bash has no result to compare with.
            if (!expected[i].equals(got) && !expected[i].contains("Segmentation fault")) {
                long seed = first + i - 1;
                differences.add("--- seed " + seed + "\n" + grammar.script(seed) + "\n--- bash"
                        + Text.toUnicode(expected[i]) + "--- tbash" + Text.toUnicode(got));
            }
        }
    }

    private static String run(TestShell shell, ScratchFolder folder, String script)
            throws IOException, InterruptedException {
        Files.writeString(folder.path().resolve(".script"), script);
        Map<String, String> environment = Map.of("LANG", "C.UTF-8", "PATH", "/nonexistent");
        return shell.run(new Invocation(
                        List.of("./.script"), environment, folder.path(), null, true, Duration.ofMinutes(2)))
                .stdout();
    }
}
