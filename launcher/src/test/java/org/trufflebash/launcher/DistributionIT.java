package org.trufflebash.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Drives the built distribution. The scripts in {@code like-bash} and {@code containers} run on it, and GNU Bash
 * recorded their output. Those in {@code distribution} run on the system's bash, and start it.
 */
class DistributionIT {
    private static final Path SCENARIOS = Path.of("src/test/resources/scenarios");

    private static Path sanitizedFront;

    @BeforeAll
    static void compileSanitizedFront(@TempDir Path folder) throws IOException, InterruptedException {
        Process compiler = new ProcessBuilder(
                        "src/build/compile-front",
                        System.getProperty("java.home"),
                        folder.toString(),
                        "-g",
                        "-fsanitize=address,undefined",
                        "-fno-sanitize-recover=all")
                .redirectErrorStream(true)
                .start();
        assertEquals(List.of(), compiler.inputReader().lines().toList());
        assertEquals(0, compiler.waitFor());
        sanitizedFront = folder.resolve("bin/tbash");
    }

    static List<Path> likeBash() throws IOException {
        return scripts("like-bash");
    }

    static List<Path> containers() throws IOException {
        return scripts("containers");
    }

    static List<Path> distribution() throws IOException {
        return scripts("distribution");
    }

    private static List<Path> scripts(String folder) throws IOException {
        return Installation.list(SCENARIOS.resolve(folder)).stream()
                .filter(file -> file.toString().endsWith(".sh"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("likeBash")
    void actsLikeBash(Path script) throws IOException, InterruptedException {
        try (Installation installation = new Installation()) {
            installation.assertScenario(script, installation.executable("tbash"));
        }
    }

    @ParameterizedTest
    @MethodSource("likeBash")
    void actsLikeBashWhenResident(Path script) throws IOException, InterruptedException {
        try (Installation installation = new Installation()) {
            installation.assertScenario(script, installation.executable("tbash-resident"));
        }
    }

    @ParameterizedTest
    @MethodSource("likeBash")
    void actsLikeBashUnderAddressSanitizer(Path script) throws IOException, InterruptedException {
        try (Installation installation = new Installation()) {
            Path front = installation.executable("tbash");
            Files.copy(sanitizedFront, front, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            installation.assertScenario(script, front);
        }
    }

    @ParameterizedTest
    @MethodSource("containers")
    void actsLikeBashInContainers(Path script) throws IOException, InterruptedException {
        assumeContainers();
        try (Installation installation = new Installation()) {
            installation.assertScenario(script, installation.executable("tbash"));
        }
    }

    /** They need root, and the right to make namespaces. */
    private static void assumeContainers() throws IOException, InterruptedException {
        Process probe = new ProcessBuilder("sh", "-c", "[ $(id -u) = 0 ] && unshare -Urpf --mount-proc true")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assumeTrue(probe.waitFor() == 0, "no containers can be made here");
    }

    @ParameterizedTest
    @MethodSource("distribution")
    void keepsItsPromises(Path script) throws IOException, InterruptedException {
        try (Installation installation = new Installation()) {
            installation.assertScenario(script, Path.of("/bin/bash"));
        }
    }
}
