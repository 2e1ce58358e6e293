package org.trufflebash.os.file;

/** The source of real pipes, for the files in memory that an external command is about to inherit. */
@FunctionalInterface
public interface KernelPipes {
    /** Makes a kernel pipe that already holds some text. Without a writer, the text may be of any length. */
    Pipe realPipe(String content, boolean hasWriter);
}
