package org.trufflebash.launcher.interactive;

import java.util.HashMap;
import java.util.Map;
import org.jline.reader.Widget;

/** The commands of vi mode that JLine lacks. */
final class ViFunctions {
    private final Screen screen;
    private final Map<Integer, Integer> marks = new HashMap<>();

    ViFunctions(Screen screen) {
        this.screen = screen;
    }

    void addTo(Map<String, Widget> functions) {
        functions.put("vi-redo", screen::repeatChange);
        functions.put("vi-column", () -> moveTo(screen.argument(1) - 1));
        functions.put("vi-set-mark", this::setMark);
        functions.put("vi-goto-mark", this::goToMark);
    }

    private boolean setMark() {
        marks.put(screen.readCharacter(), screen.getBuffer().cursor());
        return true;
    }

    private boolean goToMark() {
        Integer position = marks.get(screen.readCharacter());
        return position != null && moveTo(position);
    }

    private boolean moveTo(int position) {
        screen.getBuffer()
                .cursor(Math.max(0, Math.min(position, screen.getBuffer().length() - 1)));
        return true;
    }
}
