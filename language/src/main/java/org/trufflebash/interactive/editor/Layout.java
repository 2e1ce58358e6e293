package org.trufflebash.interactive.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.trufflebash.expand.Prompt;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** Where the characters of a line fall on the screen. Places count columns from the start of the prompt's last line. */
final class Layout {
    private static final int TAB_WIDTH = 8;

    private static final char DELETE = 0x7F;

    /** What is written at a place. A newline is a cell that reaches to the end of its row. */
    record Cell(String bytes, String style, int place, int width) {
        boolean isSameAs(Cell other) {
            return place == other.place && bytes.equals(other.bytes) && style.equals(other.style);
        }
    }

    private final Encoding encoding;
    private final IntUnaryOperator widths;
    private final int columns;
    private final int start;
    private final List<Cell> cells = new ArrayList<>();
    private int[] places = {};
    private int end;
    private boolean uncertain;

    /** Lays out a prompt that has no newline. */
    Layout(Encoding encoding, IntUnaryOperator widths, int columns, String prompt) {
        this.encoding = encoding;
        this.widths = widths;
        this.columns = columns;
        int offset = 0;
        while (offset < prompt.length()) {
            int hiddenEnd = hiddenEnd(prompt, offset);
            if (hiddenEnd == offset) {
                int codePoint = encoding.codePointAt(prompt, offset);
                int width = codePoint < ' ' ? 0 : columnsOf(codePoint);
                end = codePoint == '\r' ? end - end % columns : end + (end % columns + width > columns ? 1 : 0) + width;
            }
            offset = Math.max(hiddenEnd, offset + encoding.width(prompt, offset));
        }
        start = end;
    }

    /** Returns the end of a stretch that takes no room: one between markers, or a control sequence without them. */
    private static int hiddenEnd(String prompt, int offset) {
        if (prompt.charAt(offset) == Prompt.HIDDEN_START) {
            int close = prompt.indexOf(Prompt.HIDDEN_END, offset);
            return close < 0 ? prompt.length() : close + 1;
        }
        if (!prompt.startsWith("\033[", offset)) {
            return offset;
        }
        int last = offset + 2;
        while (last < prompt.length() && prompt.charAt(last) < '@') {
            last++;
        }
        return last + 1;
    }

    /** Lays out the text after the prompt, given the style of each byte. */
    void add(String text, List<String> styles, boolean eightBits) {
        places = new int[text.length() + 1];
        for (int offset = 0, next; offset < text.length(); offset = next) {
            next = offset + encoding.width(text, offset);
            int place = add(text.substring(offset, next), styles.get(offset), eightBits);
            Arrays.fill(places, offset, next, place);
        }
        places[text.length()] = end;
    }

    private int add(String bytes, String style, boolean eightBits) {
        int place = end;
        int codePoint = encoding.codePointAt(bytes, 0);
        uncertain |= eightBits && (codePoint & ~0xFF) == Encoding.RAW_BYTE;
        if (codePoint == '\n') {
            put(bytes, "", columns - end % columns);
        } else if (codePoint == '\t') {
            putEach(" ".repeat(TAB_WIDTH - end % columns % TAB_WIDTH), style);
        } else if (codePoint < ' ' || codePoint == DELETE) {
            putEach(Text.withCarets(bytes), style);
        } else if (codePoint > DELETE && !eightBits) {
            bytes.chars().forEach(each -> putEach("\\" + Integer.toOctalString(each), style));
        } else if (columnsOf(codePoint) == 0
                && !cells.isEmpty()
                && !cells.getLast().bytes().equals("\n")) {
            Cell base = cells.removeLast();
            cells.add(new Cell(base.bytes() + bytes, base.style(), base.place(), base.width()));
        } else {
            if (end % columns + columnsOf(codePoint) > columns) {
                put(" ", "", 1);
            }
            place = end;
            put(bytes, style, columnsOf(codePoint));
        }
        return place;
    }

    private int columnsOf(int codePoint) {
        int width = codePoint < DELETE ? 1 : widths.applyAsInt(codePoint);
        return width < 0 ? 1 : width;
    }

    private void putEach(String ascii, String style) {
        for (int i = 0; i < ascii.length(); i++) {
            put(ascii.substring(i, i + 1), style, 1);
        }
    }

    private void put(String bytes, String style, int width) {
        cells.add(new Cell(bytes, style, end, width));
        end += width;
    }

    /** Tells whether there are bytes of no character, to which each terminal gives the room that it likes. */
    boolean isUncertain() {
        return uncertain;
    }

    int columns() {
        return columns;
    }

    /** Returns the place after the prompt. */
    int start() {
        return start;
    }

    int end() {
        return end;
    }

    int placeOf(int offset) {
        return places[offset];
    }

    List<Cell> cells() {
        return cells;
    }

    /** Returns the number of cells at the start that another layout has too. */
    int agreement(Layout other) {
        int same = 0;
        while (same < Math.min(cells.size(), other.cells.size())
                && cells.get(same).isSameAs(other.cells.get(same))) {
            same++;
        }
        return same;
    }
}
