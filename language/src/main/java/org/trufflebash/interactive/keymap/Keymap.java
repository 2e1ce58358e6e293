package org.trufflebash.interactive.keymap;

import org.jspecify.annotations.Nullable;

/** One of the three keymaps, or the part of one that lies behind a prefix key. */
public record Keymap(String name, String prefix) {
    static final String META = "\033";
    static final String CONTROL_X = "\030";
    public static final Keymap EMACS = new Keymap("emacs", "");
    public static final Keymap VI_INSERT = new Keymap("vi-insert", "");
    public static final Keymap VI_COMMAND = new Keymap("vi", "");

    public static @Nullable Keymap named(String name) {
        return switch (name) {
            case "emacs", "emacs-standard" -> EMACS;
            case "emacs-meta" -> new Keymap(EMACS.name, META);
            case "emacs-ctlx" -> new Keymap(EMACS.name, CONTROL_X);
            case "vi", "vi-move", "vi-command" -> VI_COMMAND;
            case "vi-insert" -> VI_INSERT;
            default -> null;
        };
    }
}
