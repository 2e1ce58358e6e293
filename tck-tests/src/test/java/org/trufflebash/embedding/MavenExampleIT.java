package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the Java example, away from the checkout, with the installed artifact and no options for the JVM. */
@Timeout(600)
class MavenExampleIT {
    private static final Path EXAMPLE = Path.of("..", "examples", "java");

    @Test
    void runsAPipeline(@TempDir Path folder) throws IOException, InterruptedException {
        for (String file : List.of("pom.xml", "src/main/java/example/CallBash.java")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(EXAMPLE.resolve(file), folder.resolve(file));
        }
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "--batch-mode",
                        "--quiet",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                        "compile",
                        "exec:java")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        Process maven = builder.start();
        String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, maven.waitFor(), output);
        assertTrue(output.contains("desserts\nevil\nreward\n"), output);
    }
}
