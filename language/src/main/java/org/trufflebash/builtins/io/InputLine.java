package org.trufflebash.builtins.io;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Encoding;

/** Collects the input of one {@code read}: without NULs, and unless it is raw, without the backslashes that quote. */
final class InputLine {
    static final int NO_DELIMITER = -1;
    static final int NO_LIMIT = Integer.MAX_VALUE;

    /** Where the bytes come from. */
    @FunctionalInterface
    interface Source {
        /** Appends up to {@code limit} bytes, stopping after the delimiter. */
        ReadResult read(int delimiter, int limit, StringBuilder into);
    }

    /** The bytes of one of a process's descriptors. */
    record Descriptor(VirtualProcess process, int fd, long deadline) implements Source {
        @Override
        public ReadResult read(int delimiter, int limit, StringBuilder into) {
            return process.read(fd, delimiter, limit, deadline, into);
        }
    }

    private final boolean raw;
    private final Encoding encoding;
    private final StringBuilder buffer = new StringBuilder(96);
    private @Nullable String text;
    private @Nullable BitSet quoted;
    private boolean afterBackslash;
    private int characters;
    private int characterStart;

    /** How many bytes the last character still lacks. */
    private int missingBytes;

    InputLine(Shell shell, boolean raw) {
        this.raw = raw;
        this.encoding = shell.encoding();
    }

    String text() {
        return text != null ? text : buffer.toString();
    }

    /** Returns the offsets of the bytes that a backslash protects from splitting, or null if there are none. */
    @Nullable
    BitSet quoted() {
        return quoted;
    }

    /** Reads up to a delimiter that is not quoted, or {@code limit} characters. */
    ReadResult read(Source source, int delimiter, int limit) {
        while (characters < limit || missingBytes > 0) {
            int start = buffer.length();
            // No character is shorter than a byte, so this never takes too much.
            ReadResult result = source.read(delimiter, Math.max(limit - characters, 1), buffer);
            String chunk = buffer.substring(start);
            if (start == 0 && result != ReadResult.LIMIT && isPlain(chunk)) {
                text = chunk;
                return result;
            }
            buffer.setLength(start);
            for (int i = 0; i < chunk.length(); i++) {
                add(chunk.charAt(i));
            }
            if (result == ReadResult.DELIMITER && afterBackslash) {
                add((char) delimiter);
            } else if (result != ReadResult.LIMIT) {
                return result;
            }
        }
        return ReadResult.LIMIT;
    }

    private boolean isPlain(String chunk) {
        return chunk.indexOf('\0') < 0 && (raw || (!afterBackslash && chunk.indexOf('\\') < 0));
    }

    private void add(char c) {
        boolean isQuoted = afterBackslash;
        afterBackslash = c == '\\' && !raw && !isQuoted && !(missingBytes > 0 && encoding.overlapsAscii());
        if (afterBackslash || c == '\0' || (isQuoted && c == '\n')) {
            return;
        }
        if (isQuoted) {
            quoted = quoted == null ? new BitSet() : quoted;
            quoted.set(buffer.length());
        }
        buffer.append(c);
        if (encoding.isLegacyMultibyte()) {
            if (missingBytes == 0) {
                characters++;
                characterStart = buffer.length() - 1;
            }
            missingBytes = encoding.isIncomplete(buffer.substring(characterStart)) ? 1 : 0;
        } else if (missingBytes > 0) {
            missingBytes = (c & 0xC0) == 0x80 ? missingBytes - 1 : 0;
        } else {
            characters++;
            missingBytes = encoding.isSingleByte() ? 0 : Encoding.utf8Width(c) - 1;
        }
    }
}
