package org.trufflebash.os.file;

/** The two ends of a pipe. Whoever receives them holds both. */
public record Pipe(OpenFile reader, OpenFile writer) {
    /** Makes a pipe that stays in memory until an external command needs it. */
    public static Pipe open() {
        return new MemoryPipe("").ends();
    }

    /** Returns the read end of a pipe that yields the text and then end-of-file. */
    public static OpenFile holding(String text) {
        Pipe pipe = new MemoryPipe(text).ends();
        pipe.writer.release();
        return pipe.reader;
    }
}
