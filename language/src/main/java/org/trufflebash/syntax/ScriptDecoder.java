package org.trufflebash.syntax;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.trufflebash.text.Text;

/** Undoes what editors do to a script file: byte-order marks, UTF-16 and Windows line ends. */
public final class ScriptDecoder {
    private static final String UTF8_MARK = "\357\273\277";
    private static final String UTF16_LITTLE_MARK = "\377\376";
    private static final String UTF16_BIG_MARK = "\376\377";

    /** How much of a file bash looks at to decide that it is not a script. */
    private static final int SAMPLE_LENGTH = 80;

    private ScriptDecoder() {}

    /**
     * Returns the script in a file's content. Other bytes pass through unchanged.
     *
     * @param posix whether the shell is in POSIX mode, where a carriage return is always an ordinary character
     */
    public static String decode(String content, boolean posix) {
        String script = withoutMark(content);
        int newline = script.indexOf('\n');
        if (newline < 0 && !posix && script.startsWith("#")) {
            // With the line ends of an old Mac, the whole script would silently be one comment.
            return script.replace('\r', '\n');
        }
        boolean windows = newline > 0 && script.charAt(newline - 1) == '\r';
        return windows && !posix ? script.replace("\r\n", "\n") : script;
    }

    /** Does the same, but for UTF-16, to a script that arrives a line at a time. */
    public static final class ByLine {
        private boolean started;
        private boolean windows;

        public String decode(String line, boolean posix) {
            boolean first = !started;
            started = true;
            windows |= first && !posix && line.endsWith("\r\n");
            String text = first && line.startsWith(UTF8_MARK) ? line.substring(UTF8_MARK.length()) : line;
            return windows ? text.replace("\r\n", "\n") : text;
        }
    }

    /** Tells whether decoded content is no script: it has a NUL in its first line, or its first two after {@code #!}. */
    public static boolean isBinary(String script) {
        if (script.startsWith("\177ELF")) {
            return true;
        }
        int lines = script.startsWith("#!") ? 2 : 1;
        for (int i = 0; i < Math.min(script.length(), SAMPLE_LENGTH) && lines > 0; i++) {
            if (script.charAt(i) == 0) {
                return true;
            }
            if (script.charAt(i) == '\n') {
                lines--;
            }
        }
        return false;
    }

    private static String withoutMark(String content) {
        if (content.startsWith(UTF8_MARK)) {
            return content.substring(UTF8_MARK.length());
        }
        if (content.startsWith(UTF16_LITTLE_MARK)) {
            return transcode(content, StandardCharsets.UTF_16LE);
        }
        return content.startsWith(UTF16_BIG_MARK) ? transcode(content, StandardCharsets.UTF_16BE) : content;
    }

    /** Tells whether a file that starts so can only be decoded as a whole. */
    public static boolean isUtf16(String start) {
        return start.startsWith(UTF16_LITTLE_MARK) || start.startsWith(UTF16_BIG_MARK);
    }

    private static String transcode(String content, Charset charset) {
        return Text.fromUnicode(new String(Text.toBytes(content.substring(2)), charset));
    }
}
