package org.trufflebash.os.file;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** An open file description: what descriptors refer to, in one process or in many. */
public abstract class OpenFile extends Shared {
    /** Appends bytes up to a delimiter (-1 for none) or a count, and consumes nothing beyond. */
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        throw new OsException(Errno.EBADF);
    }

    /**
     * Takes a whole line that is already in the JVM, and returns it without its end. Returns null, with nothing consumed, if
     * there is none, or if it has a NUL or the given byte.
     */
    public @Nullable String takeLine(char unwanted) {
        return null;
    }

    /** Writes text from an offset on, and returns the offset reached. That is short of the end if a signal came. */
    public int write(Blocker blocker, String text, int offset) {
        throw new OsException(Errno.EBADF);
    }

    /** Tells whether this was opened for input alone. */
    public boolean isReadOnly() {
        return false;
    }

    /** Tells whether a read would return at once. */
    public boolean isReady() {
        return true;
    }

    /** Tells whether all that is left to read is in the JVM's memory, as with a here-document. */
    public boolean isInMemory() {
        return false;
    }

    /** Tells whether this is a pipe without a reader, which may yet take a short write of shell code. */
    public boolean hasLostReader() {
        return false;
    }

    public abstract FileStatus status();

    /** Returns the offset at which a write to a regular file would land. */
    public long writeOffset() {
        return status().size();
    }

    /** Tells without a system call, as a rule, whether {@link #terminal} is worth asking. */
    public boolean mayBeTerminal() {
        return terminal() != null;
    }

    public @Nullable Terminal terminal() {
        return null;
    }

    /** Returns a descriptor of the JVM through which a real process can share this file. It stays this file's. */
    public int export(KernelPipes pipes) {
        throw new OsException(Errno.EBADF);
    }

    /** Is like {@link #export}, but has no effect on how the shell reads and writes. Returns -1 if it would. */
    public int descriptor(KernelPipes pipes) {
        return -1;
    }

    /** Moves to an offset, and tells whether that is possible. */
    public boolean seek(long offset) {
        return false;
    }

    /** Returns a path by which the JVM reaches this file, or the empty one. */
    public String path() {
        return "";
    }

    /**
     * Opens the file anew, as opening {@code /dev/fd/N} does. A regular file gets an offset of its own, and either end of
     * a pipe leads to the other too, as in {@code read -t 1 <> <(:)}.
     */
    public OpenFile reopen(OpenMode mode, Blocker blocker, KernelPipes pipes) {
        retain();
        return this;
    }
}
