package org.trufflebash.interactive.editor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Prompt;
import org.trufflebash.text.Text;

/** Turns what is on the screen into another layout, by writing from the first difference on. */
final class Painter {
    static final String CLEAR_TO_END = "\033[K";

    private final StringBuilder out;
    private @Nullable Layout shown;
    private String shownPrompt = "";
    private int cursor;
    private int columns = 1;

    Painter(StringBuilder out) {
        this.out = out;
    }

    /** Says that the cursor is where the prompt's last line is to be, with nothing after it. */
    void forget() {
        shown = null;
        cursor = 0;
    }

    void paint(String prompt, Layout layout, int place) {
        Layout old = shown;
        int oldEnd = old == null ? 0 : old.end();
        columns = layout.columns();
        int first = 0;
        if (old == null || !prompt.equals(shownPrompt) || (old.isUncertain() && !layout.isUncertain())) {
            if (old != null) {
                toStart();
            }
            out.append(Prompt.withoutMarkers(prompt));
            cursor = layout.start();
            wrap(cursor > 0);
        } else {
            first = layout.agreement(old);
        }
        write(layout.cells().subList(first, layout.cells().size()));
        if (oldEnd > layout.end() || (old != null && oldEnd == layout.end() && endsInNewline(layout))) {
            moveTo(layout.end());
            clearTo(oldEnd);
        }
        moveTo(place);
        shown = layout;
        shownPrompt = prompt;
    }

    private static boolean endsInNewline(Layout layout) {
        return !layout.cells().isEmpty() && layout.cells().getLast().bytes().equals("\n");
    }

    private void write(List<Layout.Cell> cells) {
        String style = "";
        for (Layout.Cell cell : cells) {
            moveTo(cell.place());
            if (!cell.style().equals(style)) {
                out.append(style.isEmpty() ? "" : endOf(style)).append(startOf(cell.style()));
                style = cell.style();
            }
            boolean newline = cell.bytes().equals("\n");
            out.append(newline ? CLEAR_TO_END + "\r\n" : cell.bytes());
            cursor += cell.width();
            // The next character wraps by itself, and the terminal then knows that the rows belong together.
            wrap(!newline && cell.width() > 0 && cell.place() == cells.getLast().place());
        }
        out.append(style.isEmpty() ? "" : endOf(style));
    }

    /** A style is the sequence that starts it, a NUL, and the sequence that ends it. */
    static String style(String start, String end) {
        return start + '\0' + end;
    }

    private static String startOf(String style) {
        return Text.before(style, '\0');
    }

    private static String endOf(String style) {
        return style.substring(style.indexOf('\0') + 1);
    }

    /** After the last column the cursor stays in its row until something more is written. */
    private void wrap(boolean wanted) {
        if (wanted && cursor % columns == 0) {
            out.append(" \r");
        }
    }

    private void clearTo(int place) {
        out.append(CLEAR_TO_END);
        while (cursor / columns < place / columns) {
            moveTo(cursor - cursor % columns + columns);
            out.append(CLEAR_TO_END);
        }
    }

    /** Within a row the cursor moves by steps, so that a prompt that began after other output stays usable. */
    private void moveTo(int place) {
        int rows = place / columns - cursor / columns;
        if (rows != 0) {
            out.append('\r');
            step(rows, 'B', 'A');
        }
        step(place % columns - (rows == 0 ? cursor % columns : 0), 'C', 'D');
        cursor = place;
    }

    private void step(int count, char forward, char backward) {
        if (count != 0) {
            out.append("\033[").append(Math.abs(count)).append(count > 0 ? forward : backward);
        }
    }

    /** Moves the cursor left, provided that the line would fit in one row with that many more columns. */
    void moveBackInRow(int count) {
        if (shown != null && count > 0 && shown.end() + count < columns) {
            moveTo(Math.max(0, cursor - count));
        }
    }

    private void toStart() {
        moveTo(cursor % columns);
        out.append('\r');
        cursor = 0;
    }

    /** Removes the line and the prompt's last line. */
    void erase() {
        if (shown != null) {
            int end = shown.end();
            toStart();
            clearTo(end);
            toStart();
        }
        forget();
    }

    /** Leaves the line on the screen, and goes to the start of the row under it. */
    void leave() {
        if (shown != null) {
            moveTo(shown.end());
        }
        boolean emptyRow = shown != null && cursor > 0 && cursor % columns == 0;
        out.append(emptyRow ? "\r" : "\n");
        forget();
    }
}
