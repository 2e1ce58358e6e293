package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the Java example, away from the checkout, with the installed artifact. */
@Timeout(600)
class MavenExampleIT {
    private static final Path EXAMPLE = Path.of("..", "examples", "java");

    @Test
    void runsWithTheJitAndWithoutAWarning(@TempDir Path folder) throws IOException, InterruptedException {
        for (String file : List.of("pom.xml", "src/main/java/example/CallBash.java")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(EXAMPLE.resolve(file), folder.resolve(file));
        }
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "--batch-mode",
                        "--quiet",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                        "-Dexec.outputFile=" + folder.resolve("output"),
                        "compile",
                        "exec:exec")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        Process maven = builder.start();
        String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, maven.waitFor(), output);
        // Without the JIT, Truffle would say so here.
        assertEquals("""
                desserts
                evil $(id)
                bash: the limit of 33554432 bytes of memory was exceeded (bash.MaxMemory)
                """, Files.readString(folder.resolve("output")));
    }

    @Test
    void theJarIsANamedModuleWithSourcesAndJavadoc() throws IOException {
        Path target = Path.of("..", "language", "target");
        try (Stream<Path> files = Files.list(target)) {
            String jar = files.map(Path::toString)
                    .filter(name -> name.matches(".*language-[0-9.]+\\.jar"))
                    .findAny()
                    .orElseThrow();
            assertTrue(ModuleFinder.of(Path.of(jar)).find("org.trufflebash").isPresent());
            try (JarFile sources = new JarFile(jar.replace(".jar", "-sources.jar"));
                    JarFile javadoc = new JarFile(jar.replace(".jar", "-javadoc.jar"))) {
                assertNotNull(sources.getEntry("org/trufflebash/api/Bash.java"));
                assertNotNull(javadoc.getEntry("org/trufflebash/api/Bash.html"));
            }
        }
    }
}
