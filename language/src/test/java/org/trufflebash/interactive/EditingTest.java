package org.trufflebash.interactive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.ProcessShell;
import org.trufflebash.harness.TestShell;
import org.trufflebash.interactive.keymap.KeyNotation;

/**
 * Gives keys to an interactive shell that has no terminal, and looks at the last line that it accepted. Each row of
 * {@code editing.tsv} has start-up commands, the keys in the notation of {@code bind}, and the line as GNU Bash gave it.
 * {@code -Dscripts.shell=/bin/bash} replays them there.
 */
class EditingTest {
    private static final String SETTINGS = """
            INPUTRC=/dev/null PATH=/nonexistent HOSTFILE=hosts; echo '1 alpha' >hosts
            history -s 'echo one two three'; history -s 'data "a b" e.f_g'; history -s 'echo four two'
            trap 'history -w ~/saved' EXIT
            """;

    @TempDir
    Path home;

    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/editing.tsv"), ISO_8859_1).stream()
                .map(row -> Arguments.of((Object[]) row.split("\t", -1)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rows")
    void acceptsWhatBashAccepts(String settings, String keys, String expected) throws Exception {
        for (String file : List.of("data-1.txt", "data-2.txt", "my file", "my dir/a", "sub/inner", "Under_score")) {
            Files.createDirectories(home.resolve(file).getParent());
            Files.createFile(home.resolve(file));
        }
        Files.writeString(home.resolve("rc"), SETTINGS + settings, ISO_8859_1);
        String executable = System.getProperty("scripts.shell");
        TestShell shell = executable == null ? EmbeddedShell.fromProperties() : new ProcessShell(Path.of(executable));
        Map<String, String> environment = Map.of("HOME", home.toString(), "LANG", "C.UTF-8");
        byte[] input = (KeyNotation.parse(keys) + "\n").getBytes(ISO_8859_1);
        shell.run(
                new Invocation(List.of("--rcfile", "rc", "-i"), environment, home, input, true, Duration.ofMinutes(2)));
        assertEquals(
                KeyNotation.parse(expected),
                Files.readAllLines(home.resolve("saved"), ISO_8859_1).getLast());
    }
}
