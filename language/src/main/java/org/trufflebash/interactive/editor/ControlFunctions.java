package org.trufflebash.interactive.editor;

import java.util.List;
import org.trufflebash.interactive.keymap.KeyBinding;
import org.trufflebash.interactive.keymap.KeyNotation;

/** The functions that steer the editor itself: arguments, macros, modes, undoing and the screen. */
final class ControlFunctions implements Functions {
    private final Editor editor;
    private final Keyboard keyboard;
    private final Display display;

    ControlFunctions(Editor editor) {
        this.editor = editor;
        this.keyboard = editor.keyboard();
        this.display = editor.display();
    }

    /** Tells whether a function only prepares for another, which then counts as following the one before. */
    static boolean leadsToAnother(String name) {
        return switch (name) {
            case "digit-argument",
                    "vi-arg-digit",
                    "universal-argument",
                    "do-lowercase-version",
                    "reverse-search-history",
                    "forward-search-history" -> true;
            default -> false;
        };
    }

    @Override
    public boolean run(String name, int count, char key) {
        switch (name) {
            case "accept-line" -> editor.accept();
            case "abort" -> throw new Abort();
            case "digit-argument", "vi-arg-digit" -> {
                if (editor.argument().accept(key)) {
                    editor.dispatch(readArgument(editor));
                } else {
                    editor.call("self-insert", count, key);
                }
            }
            case "universal-argument" -> {
                editor.argument().multiply();
                editor.dispatch(readArgument(editor));
            }
            case "do-lowercase-version" -> lowerCase(key);
            case "undo", "vi-undo" -> undo(count);
            case "revert-line" -> revert();
            case "start-kbd-macro" -> startMacro();
            case "end-kbd-macro" -> endMacro(count);
            case "call-last-kbd-macro" -> callMacro(count);
            case "print-last-kbd-macro" -> printMacro();
            case "clear-screen" -> clearScreen();
            case "clear-display" -> display.clearScreen(true);
            case "redraw-current-line" -> display.erase();
            case "emacs-editing-mode", "vi-editing-mode" -> {
                editor.application().setViMode(name.startsWith("vi"));
                editor.followMode();
            }
            case "skip-csi-sequence" -> skipSequence();
            case "arrow-key-prefix" -> arrow(count);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Reads the further digits of an argument, and returns the key after them. */
    static char readArgument(Editor editor) {
        Argument argument = editor.argument();
        while (true) {
            editor.display().setMessage("(arg: " + argument.value() + ") ");
            editor.display().update();
            char key = editor.keyboard().require();
            KeyBinding binding = editor.sequences().find(editor.keymap(), String.valueOf(key));
            boolean universal = binding != null && binding.text().equals("universal-argument");
            if (universal && !argument.isExplicit()) {
                argument.multiply();
            } else if (universal || !argument.accept(key)) {
                editor.display().setMessage(null);
                editor.display().update();
                argument.finish();
                return universal ? editor.keyboard().require() : key;
            }
        }
    }

    private void lowerCase(char key) {
        if (key == Character.toLowerCase(key)) {
            throw new Abort();
        }
        String keys = editor.keys().substring(0, editor.keys().length() - 1) + Character.toLowerCase(key);
        editor.perform(new KeySequences.Match(keys, editor.sequences().find(editor.keymap(), keys)));
    }

    private void undo(int count) {
        for (int left = count; left > 0; left--) {
            if (!editor.line().undo()) {
                display.ding();
                return;
            }
        }
    }

    private void revert() {
        Line line = editor.line();
        if (line.lastEdit() == null) {
            display.ding();
            return;
        }
        line.revert();
        if (editor.isViMode()) {
            line.setPoint(0);
            line.setMark(0);
        }
    }

    private void startMacro() {
        if (keyboard.isRecording()) {
            throw new Abort();
        }
        boolean append = editor.argument().isExplicit();
        if (append) {
            keyboard.play(keyboard.recorded());
        }
        keyboard.startRecording(append);
    }

    private void endMacro(int count) {
        if (!keyboard.isRecording()) {
            throw new Abort();
        }
        keyboard.stopRecording(editor.keys().length());
        callMacro(count - 1);
    }

    private void callMacro(int count) {
        if (keyboard.isRecording()) {
            keyboard.stopRecording(editor.keys().length());
            keyboard.startRecording(true);
            display.ding();
        } else if (count > 0) {
            keyboard.play(keyboard.recorded().repeat(count));
        }
    }

    private void printMacro() {
        if (keyboard.recorded().isEmpty()) {
            display.ding();
        } else {
            display.leave();
            display.print(KeyNotation.print(keyboard.recorded()) + "\n");
        }
    }

    private void clearScreen() {
        if (editor.argument().isExplicit()) {
            display.erase();
        } else {
            display.clearScreen(false);
        }
    }

    private void skipSequence() {
        char key;
        do {
            key = keyboard.require();
        } while (key >= ' ' && key < '@');
    }

    private void arrow(int count) {
        char key = Character.toUpperCase(keyboard.require());
        List<String> functions = List.of("previous-history", "next-history", "forward-char", "backward-char");
        if (key >= 'A' && key <= 'D') {
            editor.call(functions.get(key - 'A'), count, key);
        } else {
            display.ding();
        }
    }
}
