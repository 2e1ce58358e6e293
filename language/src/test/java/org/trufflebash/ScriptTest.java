package org.trufflebash;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trufflebash.harness.EmbeddedShell;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.Outcome;
import org.trufflebash.harness.ProcessShell;
import org.trufflebash.harness.ScratchFolder;
import org.trufflebash.harness.TestShell;

/**
 * Runs each {@code scripts/TOPIC/NAME.sh}, and compares all it prints with {@code NAME.out}, which GNU Bash recorded
 * through {@code config/record}. A status other than 0 is a last line, such as {@code [status 2]}.
 *
 * <p>{@code -Dscripts.only=REGEX} picks scripts, {@code -Dscripts.shell=/bin/bash} replays them on another shell,
 * {@code -Dshell.pureJava=true} uses the back end without libc, and
 * {@code -Dshell.compiled=true} compiles all code before it runs.
 */
class ScriptTest {
    private static final Path SCRIPTS = Path.of("src/test/resources/scripts");
    private static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("scripts.timeout", 120));
    private static final TestShell SHELL = chooseShell();

    private static TestShell chooseShell() {
        String executable = System.getProperty("scripts.shell");
        if (executable == null) {
            return EmbeddedShell.fromProperties();
        }
        // A build that runs in the background or under nohup would otherwise pass on the signals that it ignores.
        return call -> new ProcessShell(Path.of("/usr/bin/env"))
                .run(new Invocation(
                        Stream.concat(Stream.of("--default-signal", executable), call.arguments().stream())
                                .toList(),
                        call.environment(),
                        call.directory(),
                        call.stdin(),
                        call.mergeErrors(),
                        call.timeout()));
    }

    static List<String> scripts() throws IOException {
        String unfit = Boolean.getBoolean("shell.pureJava") ? Files.readString(SCRIPTS.resolve("needs-libc.txt")) : "";
        try (Stream<Path> files = Files.walk(SCRIPTS)) {
            return files.map(file -> SCRIPTS.relativize(file).toString())
                    .filter(name -> name.endsWith(".sh") && !unfit.contains("\n" + name + " "))
                    .filter(Pattern.compile(System.getProperty("scripts.only", ""))
                            .asPredicate())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("scripts")
    void printsWhatBashPrints(String name) throws IOException, InterruptedException {

        String expected = Files.readString(SCRIPTS.resolve(name.replaceFirst("sh$", "out")), ISO_8859_1);
        Outcome outcome = run(SCRIPTS.resolve(name));
        String status = outcome.status() == 0 ? "" : "[status " + outcome.status() + "]\n";
        assertEquals(expected, outcome.stdout() + status, name + outcome.stderr());
    }

    static Outcome run(Path script) throws IOException, InterruptedException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            String name = script.getFileName().toString();
            Files.copy(script, scratch.path().resolve(name));
            Map<String, String> environment =
                    Map.of("PATH", "/usr/bin:/bin", "HOME", scratch.path().toString(), "LANG", "C.UTF-8", "TZ", "UTC");
            return SHELL.run(new Invocation(List.of(name), environment, scratch.path(), null, true, TIMEOUT));
        }
    }
}
