package org.trufflebash.interactive.editor;

import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.trufflebash.text.Encoding;

/** Where keys come from: those that were put back, then macros, then the console. It also records the keyboard macro. */
public final class Keyboard {
    /** How many macros may be running, since one can name its own key. */
    private static final int DEEPEST_MACRO = 16;

    private final Console console;
    private final Deque<Character> unread = new ArrayDeque<>();
    private final Deque<CharBuffer> macros = new ArrayDeque<>();
    private final StringBuilder recorded = new StringBuilder();
    private boolean recording;

    Keyboard(Console console) {
        this.console = console;
    }

    /** Waits for a byte, and returns it or {@link Console#END_OF_INPUT}. */
    int read() {
        int key = unread.isEmpty() && isInMacro()
                ? macros.element().get()
                : unread.isEmpty() ? console.read(Console.FOR_EVER) : unread.pop();
        if (recording && key >= 0) {
            recorded.append((char) key);
        }
        return key;
    }

    /** Reads a byte that a function cannot do without. */
    public char require() {
        int key = read();
        if (key < 0) {
            throw new Abort();
        }
        return (char) key;
    }

    /** Reads the rest of the character that starts with a byte. */
    String character(char first) {
        StringBuilder bytes = new StringBuilder().append(first);
        while (isIncomplete(bytes.toString())) {
            int next = read();
            if (next < 0 || (console.encoding().isUtf8() && (next & 0xC0) != 0x80)) {
                putBack(next < 0 ? "" : String.valueOf((char) next));
                break;
            }
            bytes.append((char) next);
        }
        return bytes.toString();
    }

    private boolean isIncomplete(String bytes) {
        Encoding encoding = console.encoding();
        return encoding.isUtf8() ? bytes.length() < Encoding.utf8Width(bytes.charAt(0)) : encoding.isIncomplete(bytes);
    }

    /** Tells whether a key is the first of the sequence that starts a paste, and if so reads the rest of that. */
    boolean startsPaste(char key) {
        String start = "\033[200~";
        StringBuilder seen = new StringBuilder().append(key);
        while (start.startsWith(seen.toString()) && seen.length() < start.length() && awaits(0)) {
            seen.append(require());
        }
        if (!start.contentEquals(seen)) {
            putBack(seen.substring(1));
        }
        return start.contentEquals(seen);
    }

    /** Reads what was pasted, up to the sequence that ends it. */
    String paste() {
        String end = "\033[201~";
        StringBuilder pasted = new StringBuilder();
        while (pasted.indexOf(end, pasted.length() - end.length()) < 0) {
            int key = read();
            if (key < 0) {
                return pasted.toString();
            }
            pasted.append(key == '\r' ? '\n' : (char) key);
        }
        return pasted.substring(0, pasted.length() - end.length());
    }

    /** Tells whether a key comes within some milliseconds. */
    boolean awaits(long timeoutMillis) {
        if (!unread.isEmpty() || isInMacro()) {
            return true;
        }
        int key = console.read(timeoutMillis);
        return key >= 0 && unread.add((char) key);
    }

    /** Returns the key that {@link #awaits} has found, and leaves it to be read. */
    char peek() {
        return unread.isEmpty() ? macros.element().charAt(0) : unread.element();
    }

    /** Makes keys that were read the next ones again. */
    void putBack(String keys) {
        for (int i = keys.length() - 1; i >= 0; i--) {
            unread.push(keys.charAt(i));
        }
        if (recording) {
            recorded.setLength(Math.max(0, recorded.length() - keys.length()));
        }
    }

    public void play(String keys) {
        if (macros.size() >= DEEPEST_MACRO) {
            throw new Abort();
        }
        macros.push(CharBuffer.wrap(keys));
    }

    private boolean isInMacro() {
        while (!macros.isEmpty() && !macros.element().hasRemaining()) {
            macros.pop();
        }
        return !macros.isEmpty();
    }

    boolean isRecording() {
        return recording;
    }

    void startRecording(boolean append) {
        recorded.setLength(append ? recorded.length() : 0);
        recording = true;
    }

    /** Ends the keyboard macro before the given number of its last keys. */
    void stopRecording(int dropped) {
        recorded.setLength(Math.max(0, recorded.length() - dropped));
        recording = false;
    }

    String recorded() {
        return recorded.toString();
    }

    void stopMacros() {
        macros.clear();
        stopRecording(recording ? recorded.length() : 0);
    }
}
