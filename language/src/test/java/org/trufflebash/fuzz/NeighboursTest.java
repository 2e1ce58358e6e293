package org.trufflebash.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link Neighbours} under a heap of 200 MB. {@code -Dneighbours=10000} makes it a long run. */
class NeighboursTest {
    @Test
    void neitherTheHostNorAnotherContextSeesAnError(@TempDir Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx200m",
                        "-XX:+UseSerialGC",
                        "--enable-native-access=ALL-UNNAMED",
                        "--sun-misc-unsafe-memory-access=allow",
                        "--class-path=" + System.getProperty("java.class.path"),
                        Neighbours.class.getName(),
                        System.getProperty("neighbours", "50"))
                .redirectOutput(log.toFile())
                .redirectError(folder.resolve("slow").toFile())
                .start();
        try {
            assertTrue(jvm.waitFor(Duration.ofMinutes(10)), "a script could not be stopped");
        } finally {
            jvm.destroyForcibly();
        }
        String output = Files.readString(log);
        System.out.print(output);
        assertEquals(0, jvm.exitValue(), output);
        assertLinesMatch(List.of("endings .*status=.*"), output.lines().toList());
    }
}
