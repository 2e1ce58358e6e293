package org.trufflebash.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that a script may fill with anything. */
public record ScratchFolder(Path path) implements AutoCloseable {
    public static ScratchFolder create() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("case").toRealPath());
    }

    /** Uses {@code rm}, which copes with the names and nesting that Java cannot spell. */
    @Override
    public void close() throws IOException {
        new ProcessBuilder("rm", "-rf", path.toString())
                .redirectError(new File("/dev/null"))
                .start()
                .onExit()
                .join();
    }
}
