package org.trufflebash.interactive.editor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts that were killed last. Kills in a row make one text. */
final class KillRing {
    private static final int CAPACITY = 10;

    private final List<String> texts = new ArrayList<>();
    private int index;
    private boolean killing;
    private boolean killed;

    /** Adds a text that lay before the point or after it. */
    void add(String text, boolean backward, boolean joins) {
        if (killing && !texts.isEmpty()) {
            String last = joins ? texts.getLast() : "";
            texts.set(texts.size() - 1, backward ? text + last : last + text);
        } else {
            if (texts.size() == CAPACITY) {
                texts.removeFirst();
            }
            texts.add(text);
        }
        index = texts.size() - 1;
        killing = true;
        killed = true;
    }

    /** Notes the end of a command. Unless it killed, the next kill starts a new text. */
    void endCommand() {
        killing = killed;
        killed = false;
    }

    @Nullable
    String current() {
        return texts.isEmpty() ? null : texts.get(index);
    }

    void rotate() {
        index = Math.floorMod(index - 1, texts.size());
    }
}
