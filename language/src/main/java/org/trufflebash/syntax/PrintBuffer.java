package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;

/** The text being printed, with its indentation and the here-documents that wait for the end of the line. */
final class PrintBuffer {
    private final StringBuilder text = new StringBuilder();
    private final List<HereDocument> waiting = new ArrayList<>();
    private final boolean flat;
    private int depth;

    private PrintBuffer(boolean flat) {
        this.flat = flat;
    }

    static PrintBuffer indented() {
        return new PrintBuffer(false);
    }

    /** Indents by one blank at any depth, as in an exported function. */
    static PrintBuffer flat() {
        return new PrintBuffer(true);
    }

    PrintBuffer add(String more) {
        text.append(more);
        return this;
    }

    PrintBuffer indent() {
        text.repeat(' ', flat ? Math.min(depth, 1) : 4 * depth);
        return this;
    }

    /** Starts an indented line. */
    PrintBuffer newline() {
        writeDocuments();
        return add("\n").indent();
    }

    PrintBuffer deepen(int levels) {
        depth += levels;
        return this;
    }

    /** Ends a command, unless a newline or an ampersand has done so. */
    PrintBuffer semicolon() {
        int length = text.length();
        boolean background = length > 1 && text.charAt(length - 1) == '&' && text.charAt(length - 2) == ' ';
        return background || isAtLineStart() ? this : add(";");
    }

    boolean isAtLineStart() {
        return !text.isEmpty() && text.charAt(text.length() - 1) == '\n';
    }

    void defer(HereDocument document) {
        waiting.add(document);
    }

    /** Writes the waiting here-documents, and tells whether there were any. */
    boolean writeDocuments() {
        if (waiting.isEmpty()) {
            return false;
        }
        text.append('\n');
        for (HereDocument document : waiting) {
            text.append(document.body().raw()).append(document.delimiter()).append('\n');
        }
        waiting.clear();
        return true;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
