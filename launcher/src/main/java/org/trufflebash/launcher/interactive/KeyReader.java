package org.trufflebash.launcher.interactive;

import java.util.concurrent.TimeUnit;
import org.jline.reader.UserInterruptException;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.interactive.editing.LineEditor;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** Reads keys from the shell's standard input, a byte at a time. */
final class KeyReader extends NonBlockingReader {
    /** How often the editor looks around while no key comes. */
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private static final int FIRST_LEAD_BYTE = 0xC2;
    private static final char INTERRUPT_KEY = '\003';
    private static final char QUOTE_KEY = '\026';

    private final Shell shell;

    private final StringBuilder decoded = new StringBuilder();
    private Runnable whenIdle = () -> {};
    private long lineDeadline = Deadline.NEVER;
    private StringBuilder typedAhead = new StringBuilder();
    private char previous;
    private boolean interrupted;
    private @Nullable StringBuilder recording;

    KeyReader(Shell shell) {
        this.shell = shell;
    }

    void startLine(long deadline, Runnable idle) {
        whenIdle = idle;
        lineDeadline = deadline;
        interrupted = false;
    }

    /** Tells whether the user has interrupted this line. */
    boolean wasInterrupted() {
        return interrupted;
    }

    /** Gives bytes that the shell has read already, which come before further input. */
    void setTypedAhead(StringBuilder bytes) {
        typedAhead = bytes;
    }

    void startRecording() {
        recording = new StringBuilder();
    }

    String stopRecording() {
        String keys = recording == null ? "" : recording.toString();
        recording = null;
        return keys;
    }

    @Override
    protected int read(long timeoutMillis, boolean peek) {
        long deadline =
                timeoutMillis <= 0 ? Deadline.NEVER : Deadline.after(TimeUnit.MILLISECONDS.toNanos(timeoutMillis));
        while (decoded.isEmpty()) {
            ReadResult result = readCharacter(Deadline.after(Math.min(IDLE_NANOS, Deadline.remaining(deadline))));
            if (result == ReadResult.END_OF_FILE) {
                return EOF;
            }
            if (result == ReadResult.TIMEOUT) {
                whenIdle.run();
                if (Deadline.hasPassed(lineDeadline)) {
                    throw new LineEditor.Timeout();
                }
                if (Deadline.hasPassed(deadline)) {
                    return READ_EXPIRED;
                }
            }
        }
        char key = decoded.charAt(0);
        if (!peek) {
            decoded.deleteCharAt(0);
            interrupted = key == INTERRUPT_KEY && previous != QUOTE_KEY;
            previous = key;
            if (interrupted) {
                throw new UserInterruptException("");
            }
            if (recording != null) {
                recording.append(key);
            }
        }
        return key;
    }

    @Override
    public int readBuffered(char[] buffer, int offset, int length, long timeoutMillis) {
        int key = read(timeoutMillis, false);
        if (key < 0) {
            return key;
        }
        buffer[offset] = (char) key;
        return 1;
    }

    private ReadResult readCharacter(long deadline) {
        StringBuilder bytes = new StringBuilder();
        ReadResult result = readBytes(1, deadline, bytes);
        if (!bytes.isEmpty() && bytes.charAt(0) >= FIRST_LEAD_BYTE) {
            int following = Integer.numberOfLeadingZeros(~bytes.charAt(0) << (Integer.SIZE - Byte.SIZE)) - 1;
            readBytes(following, Deadline.after(IDLE_NANOS), bytes);
        }
        decoded.append(Text.toUnicode(bytes.toString()));
        return result;
    }

    private ReadResult readBytes(int count, long deadline, StringBuilder into) {
        if (!typedAhead.isEmpty()) {
            int taken = Math.min(count, typedAhead.length());
            into.append(typedAhead, 0, taken);
            typedAhead.delete(0, taken);
            return ReadResult.LIMIT;
        }
        try {
            return shell.process().read(Shell.STDIN, -1, count, deadline, into);
        } catch (OsException hungUp) {
            return ReadResult.END_OF_FILE;
        }
    }
}
