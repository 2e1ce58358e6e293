package org.trufflebash.launcher.interactive;

import java.util.HashMap;
import java.util.Map;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.trufflebash.text.Text;

/** The commands of vi mode that JLine lacks, or gives another meaning. */
final class ViFunctions {
    /** What is done with the text that a motion passes over, beside keeping it for {@code p}. */
    private enum Operator {
        DELETE,
        CHANGE,
        YANK
    }

    private final Screen screen;
    private final Buffer buffer;
    private final ViMotions motions;
    private final Map<Integer, Integer> marks = new HashMap<>();
    private String yanked = "";

    ViFunctions(Screen screen) {
        this.screen = screen;
        this.buffer = screen.getBuffer();
        this.motions = new ViMotions(screen);
    }

    void addTo(Map<String, Widget> functions) {
        functions.put("vi-delete-to", () -> operate(Operator.DELETE));
        functions.put("vi-change-to", () -> operate(Operator.CHANGE));
        functions.put("vi-yank-to", () -> operate(Operator.YANK));
        functions.put("vi-delete", () -> apply(Operator.DELETE, motions.target('l', count())));
        functions.put("vi-rubout", () -> apply(Operator.DELETE, motions.target('h', count())));
        functions.put(
                "vi-subst",
                () -> isCapital()
                        ? applyToLine(Operator.CHANGE)
                        : apply(Operator.CHANGE, motions.target('l', count())));
        functions.put("vi-next-word", () -> moveTo(motions.target(isCapital() ? 'W' : 'w', count())));
        functions.put("vi-prev-word", () -> moveTo(motions.target(isCapital() ? 'B' : 'b', count())));
        functions.put("vi-end-word", () -> moveTo(motions.target(isCapital() ? 'E' : 'e', count()) - 1));
        functions.put("vi-put", this::put);
        functions.put("vi-replace", screen::startOvertyping);
        functions.put("vi-redo", screen::repeatChange);
        functions.put("vi-column", () -> moveTo(count() - 1));
        functions.put("vi-set-mark", this::setMark);
        functions.put("vi-goto-mark", this::goToMark);
    }

    /** Reads the motion, with its own count. A capital operator goes to the end, and a doubled one takes the line. */
    private boolean operate(Operator operator) {
        if (isCapital()) {
            return apply(operator, buffer.length());
        }
        String operatorKey = screen.getLastBinding();
        int times = 0;
        int key = screen.readCharacter();
        while (Text.isDigit(key) && (times > 0 || key != '0')) {
            times = Math.min(times * 10 + key - '0', buffer.length());
            key = screen.readCharacter();
        }
        if (operatorKey.indexOf(key) >= 0) {
            return applyToLine(operator);
        }
        int count = Math.clamp((long) count() * Math.max(times, 1), 1, buffer.length() + 1);
        boolean changesWords = operator == Operator.CHANGE && (key == 'w' || key == 'W');
        return apply(operator, changesWords ? motions.changedWords(key, count) : motions.target(key, count));
    }

    private boolean applyToLine(Operator operator) {
        buffer.cursor(0);
        return apply(operator, buffer.length());
    }

    private boolean apply(Operator operator, int target) {
        if (target == ViMotions.NOWHERE) {
            return false;
        }
        int start = Math.min(target, buffer.cursor());
        int end = Math.max(target, buffer.cursor());
        yanked = start < end ? buffer.substring(start, end) : yanked;
        buffer.cursor(start);
        if (operator != Operator.YANK) {
            buffer.delete(end - start);
        }
        return operator == Operator.CHANGE ? screen.setKeyMap(LineReader.VIINS) : moveTo(start);
    }

    private boolean put() {
        if (yanked.isEmpty()) {
            return false;
        }
        buffer.move(isCapital() ? 0 : 1);
        buffer.write(yanked.repeat(count()));
        return moveTo(buffer.cursor() - 1);
    }

    private boolean setMark() {
        marks.put(screen.readCharacter(), buffer.cursor());
        return true;
    }

    private boolean goToMark() {
        Integer position = marks.get(screen.readCharacter());
        return position != null && moveTo(position);
    }

    /** In command mode the cursor is on a character, never after the last. */
    private boolean moveTo(int position) {
        buffer.cursor(Math.max(0, Math.min(position, buffer.length() - 1)));
        return true;
    }

    private int count() {
        return Math.max(screen.argument(1), 1);
    }

    /** As in readline, one function serves both {@code p} and {@code P}, and looks at its key. */
    private boolean isCapital() {
        return Character.isUpperCase(screen.getLastBinding().charAt(0));
    }
}
