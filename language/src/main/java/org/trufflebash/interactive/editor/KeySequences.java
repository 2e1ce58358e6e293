package org.trufflebash.interactive.editor;

import org.jspecify.annotations.Nullable;
import org.trufflebash.interactive.keymap.KeyBinding;
import org.trufflebash.interactive.keymap.Keymap;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.os.file.Terminal;

/** Reads keys until they name a binding. */
final class KeySequences {
    /** Keys that were read, and what they do if anything. */
    record Match(String keys, @Nullable KeyBinding binding) {
        char lastKey() {
            return keys.charAt(keys.length() - 1);
        }

        /** Returns the name of the function, or the empty text. */
        String function() {
            return binding != null && binding.kind() == KeyBinding.Kind.FUNCTION ? binding.text() : "";
        }
    }

    private final Keymaps keymaps;
    private final Keyboard keyboard;
    private final Console console;

    KeySequences(Keymaps keymaps, Keyboard keyboard, Console console) {
        this.keymaps = keymaps;
        this.keyboard = keyboard;
        this.console = console;
    }

    /** Takes the longest sequence that is bound. If none is, the keys that could have led to one are dropped. */
    Match read(Keymap keymap, char first) {
        String keys = String.valueOf(first);
        Match longest = new Match(keys, find(keymap, keys));
        if (longest.binding() == null && first == '\033' && keymap.equals(Keymap.VI_COMMAND)) {
            // An Escape too many must not swallow the command after it.
            longest = new Match(keys, new KeyBinding(KeyBinding.Kind.FUNCTION, ""));
        }
        while (keymaps.isPrefix(keymap, keys)) {
            boolean complete = longest.binding() != null && longest.keys().equals(keys);
            if (complete && !keyboard.awaits(timeout())) {
                return longest;
            }
            int next = keyboard.read();
            if (next < 0) {
                break;
            }
            keys += (char) next;
            KeyBinding binding = find(keymap, keys);
            if (binding != null || longest.binding() == null) {
                longest = new Match(keys, binding);
            }
        }
        keyboard.putBack(keys.substring(longest.keys().length()));
        return longest;
    }

    long timeout() {
        int millis = keymaps.number("keyseq-timeout");
        return millis > 0 ? millis : Console.FOR_EVER;
    }

    /** Returns what keys are bound to. The terminal's own editing keys come first. */
    @Nullable
    KeyBinding find(Keymap keymap, String keys) {
        KeyBinding binding = keymaps.find(keymap, keys);
        boolean special = keys.length() == 1
                && !keymap.equals(Keymap.VI_COMMAND)
                && (binding == null || binding.kind() == KeyBinding.Kind.FUNCTION)
                && keymaps.isOn("bind-tty-special-chars");
        String function = special ? terminalFunction(keys.charAt(0), keymap) : null;
        return function == null ? binding : new KeyBinding(KeyBinding.Kind.FUNCTION, function);
    }

    private @Nullable String terminalFunction(char key, Keymap keymap) {
        Terminal.Keys special = console.keys();
        if (key == special.eraseWord()) {
            return keymap.equals(Keymap.VI_INSERT) ? "vi-unix-word-rubout" : "unix-word-rubout";
        }
        return key == special.erase()
                ? "backward-delete-char"
                : key == special.kill() ? "unix-line-discard" : key == special.literalNext() ? "quoted-insert" : null;
    }
}
