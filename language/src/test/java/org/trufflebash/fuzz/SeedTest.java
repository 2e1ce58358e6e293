package org.trufflebash.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs each target of {@code config/fuzz} on its seeds, which include the faults found, and on seeded crossings of
 * them. A seed is a line of the target's file, with {@code ↵} for a newline.
 */
class SeedTest {
    private static final Path SEEDS = Path.of("src/test/resources/fuzz");
    private static final int CROSSINGS = 200;
    private static final Map<String, Consumer<byte[]>> TARGETS = Map.of(
            "shell", ShellTarget::fuzzerTestOneInput,
            "arithmetic", ArithmeticTarget::fuzzerTestOneInput,
            "pattern", PatternTarget::fuzzerTestOneInput,
            "printf", PrintfTarget::fuzzerTestOneInput,
            "history", HistoryTarget::fuzzerTestOneInput);

    private final Random random = new Random(52);

    @ParameterizedTest
    @ValueSource(strings = {"shell", "arithmetic", "pattern", "printf", "history"})
    void findsNoFault(String target) throws IOException {
        List<String> seeds = Files.readAllLines(SEEDS.resolve(target + ".txt"));
        for (String seed : seeds) {
            check(target, seed);
        }
        for (int i = 0; i < CROSSINGS; i++) {
            String head = seeds.get(random.nextInt(seeds.size()));
            String tail = seeds.get(random.nextInt(seeds.size()));
            check(
                    target,
                    head.substring(0, random.nextInt(head.length())) + tail.substring(random.nextInt(tail.length())));
        }
    }

    private static void check(String target, String seed) {
        assertDoesNotThrow(
                () -> TARGETS.get(target).accept(seed.replace('↵', '\n').getBytes(UTF_8)), seed);
    }
}
