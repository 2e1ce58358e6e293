package org.trufflebash.interactive.keymap;

/** What a sequence of keys does: the name of a function, the keys of a macro, or a shell command. */
public record KeyBinding(Kind kind, String text) {
    /** The kinds of binding. */
    public enum Kind {
        FUNCTION,
        MACRO,
        COMMAND
    }
}
