package org.trufflebash.interactive.editor;

import org.jspecify.annotations.Nullable;
import org.trufflebash.interactive.keymap.KeyBinding;
import org.trufflebash.interactive.keymap.Keymap;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.LetterCase;

/** The functions of vi mode that change the mode or the text, and the repetition of the last change. */
final class ViFunctions implements Functions {
    /** The keys of the commands that {@code .} repeats. */
    private static final String CHANGES = "_*\\&AaIiCcDdPpYyRrSsXx~";

    private final Editor editor;
    private final Line line;
    private final ViMotions motions;
    private final ViOperators operators;

    private boolean wasInCommandMode;
    private boolean repeating;
    private char lastCommand = 'i';
    private int lastCount = 1;
    private String lastInsertion = "";
    private String lastReplacement = "";

    /** Whether a command began the insertion that is going on, so that it can be repeated. */
    private boolean inserting;

    /** How many characters have been typed over since {@code R}, or -1 outside that mode. */
    private int overtyped = -1;

    ViFunctions(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
        this.motions = new ViMotions(editor);
        this.operators = new ViOperators(editor);
    }

    void startLine() {
        wasInCommandMode = false;
        inserting = false;
        overtyped = -1;
        motions.startLine();
    }

    /** The last command can be repeated on later lines, but not what an insertion before the last change typed. */
    void endLine() {
        inserting |= wasInCommandMode && line.lastEdit() != null && overtyped < 0;
        endInsertion();
    }

    /** Remembers a key of command mode, if it is one that can be repeated. */
    void noteCommand(char key) {
        if (CHANGES.indexOf(key) >= 0) {
            lastCommand = key;
            lastCount = editor.argument().value();
        }
    }

    boolean isOvertyping() {
        return overtyped >= 0;
    }

    /** Returns what a function stands for in the mode that {@code R} starts. */
    String inCurrentMode(String function) {
        return overtyped < 0
                ? function
                : switch (function) {
                    case "self-insert" -> "vi-overstrike";
                    case "backward-delete-char" -> "vi-overstrike-delete";
                    default -> function;
                };
    }

    @Override
    public boolean run(String name, int count, char key) {
        int point = line.point();
        switch (name) {
            case "vi-movement-mode" -> enterCommandMode();
            case "vi-insertion-mode" -> insertAt(point, count);
            case "vi-append-mode" -> insertAt(line.next(point), count);
            case "vi-insert-beg" -> insertAt(0, count);
            case "vi-append-eol" -> insertAt(line.end(), count);
            case "vi-eof-maybe" -> editor.accept();
            case "vi-delete" -> kill(line.moved(point, count));
            case "vi-rubout" -> kill(line.moved(point, -count));
            case "vi-delete-to" -> delete(operators.read(key, repeating));
            case "vi-change-to" -> {
                change(operators.read(key, repeating));
                // Readline does not keep what is typed after a capital for the dot.
                inserting &= key != 'C';
            }
            case "vi-subst" -> change(operators.rangeOf('c', key == 'S' ? 'c' : ' '));
            case "vi-yank-to" -> copy(operators.read(key, repeating));
            case "vi-put" -> put(count, key);
            case "vi-change-char" -> replaceCharacters(count);
            case "vi-change-case" -> toggleCase(count);
            case "vi-replace" -> startOvertyping();
            case "vi-overstrike" -> overtype(editor.keyboard().character(key));
            case "vi-overstrike-delete" -> takeBackOvertyping();
            case "vi-redo" -> repeat(count);
            default -> {
                return motions.run(name, count, key);
            }
        }
        return true;
    }

    /** What was typed before the first command cannot be undone. */
    private void enterCommandMode() {
        line.setPoint(line.previous(line.point()));
        editor.setKeymap(Keymap.VI_COMMAND);
        endInsertion();
        if (!wasInCommandMode) {
            line.load(line.text(), null);
        }
        wasInCommandMode = true;
    }

    private void insertAt(int position, int count) {
        line.setPoint(position);
        if (repeating && !lastInsertion.isEmpty() && "iIaA".indexOf(lastCommand) >= 0) {
            insertAgain(count);
            line.setPoint(line.previous(line.point()));
        } else {
            line.beginGroup();
            inserting = true;
            editor.setKeymap(Keymap.VI_INSERT);
        }
    }

    private void insertAgain(int count) {
        line.replace(line.point(), line.point(), lastInsertion.repeat(Math.max(count, 0)));
    }

    private void endInsertion() {
        Edit last = line.lastEdit();
        if (inserting || (!wasInCommandMode && last != null && editor.isViMode())) {
            lastInsertion = last != null && last.kind() == Edit.Kind.INSERT ? last.text() : "";
        }
        line.endAllGroups();
        inserting = false;
        overtyped = -1;
    }

    private void kill(int position) {
        if (position == line.point()) {
            editor.display().ding();
        } else {
            editor.kill(line.point(), position);
        }
    }

    private void delete(ViOperators.@Nullable Range range) {
        if (range != null && range.start() < range.end()) {
            editor.kill(range.start(), range.end());
            line.setMark(range.end());
        }
    }

    private void change(ViOperators.@Nullable Range range) {
        if (range == null) {
            return;
        }
        line.beginGroup();
        if (repeating) {
            line.delete(range.start(), range.end());
            line.insert(lastInsertion);
            line.endGroup();
        } else {
            delete(range);
            insertAt(range.start(), 1);
        }
    }

    private void copy(ViOperators.@Nullable Range range) {
        if (range != null && range.start() < range.end()) {
            editor.copy(range.start(), range.end());
            line.setMark(range.end());
        }
    }

    private void put(int count, char key) {
        if (!Character.isUpperCase(key)) {
            line.setPoint(line.next(line.point()));
        }
        for (int left = count; left > 0; left--) {
            editor.call("yank", 1, key);
        }
        line.setPoint(line.previous(line.point()));
    }

    private void replaceCharacters(int count) {
        String character = repeating
                ? lastReplacement
                : editor.keyboard().character(editor.keyboard().require());
        lastReplacement = character;
        if (character.equals("\033") || character.equals("\003")) {
            return;
        }
        // On an empty line, this still makes a step for undo to take back.
        line.beginGroup();
        for (int left = count; left > 0 && !line.isAtEnd(); left--) {
            editor.kill(line.point(), line.next(line.point()));
            line.insert(character);
        }
        line.endGroup();
        line.setPoint(line.previous(line.point()));
    }

    /** What a count has left over at the line's end toggles the last character again and again. */
    private void toggleCase(int count) {
        for (int left = count; left > 0 && !line.isAtEnd(); left--) {
            int next = line.next(line.point());
            String character = line.text().substring(line.point(), next);
            String toggled = LetterCase.TOGGLE.apply(character, editor.console().encoding());
            if (toggled.equals(character)) {
                line.setPoint(next);
            } else {
                line.beginGroup();
                editor.kill(line.point(), next);
                line.insert(toggled);
                line.endGroup();
                line.setPoint(line.isAtEnd() ? line.previous(line.end()) : line.point());
            }
        }
    }

    private void startOvertyping() {
        if (repeating) {
            int length = editor.console().encoding().length(lastInsertion);
            line.replace(line.point(), line.moved(line.point(), length), lastInsertion);
            line.setPoint(line.previous(line.point()));
        } else {
            insertAt(line.point(), 1);
            overtyped = 0;
        }
    }

    /** Takes an Escape while typing over, which starts a paste or else ends the mode. */
    void escapeFromOvertyping(char key) {
        if (!editor.keyboard().startsPaste(key)) {
            enterCommandMode();
            return;
        }
        String pasted = editor.keyboard().paste();
        Encoding encoding = editor.console().encoding();
        for (int at = 0; at < pasted.length(); at += encoding.width(pasted, at)) {
            overtype(pasted.substring(at, at + encoding.width(pasted, at)));
        }
    }

    /** The old character goes last, so that undoing leaves the point on it. */
    private void overtype(String character) {
        line.beginGroup();
        line.insert(character);
        line.delete(line.point(), line.next(line.point()));
        line.endGroup();
        lastInsertion = (overtyped > 0 ? lastInsertion : "") + character;
        inserting = false;
        overtyped += overtyped < 0 ? 0 : 1;
    }

    private void takeBackOvertyping() {
        if (overtyped <= 0) {
            editor.display().ding();
            return;
        }
        int start = line.previous(line.point());
        line.undo();
        line.setPoint(start);
        overtyped--;
        lastInsertion = lastInsertion.substring(0, editor.console().encoding().advance(lastInsertion, 0, overtyped));
    }

    private void repeat(int count) {
        KeyBinding binding = editor.sequences().find(Keymap.VI_COMMAND, String.valueOf(lastCommand));
        if (binding == null || binding.kind() != KeyBinding.Kind.FUNCTION || repeating) {
            return;
        }
        lastCount = editor.argument().isExplicit() ? count : lastCount;
        editor.argument().set(lastCount);
        repeating = true;
        motions.setRepeating(true);
        try {
            editor.call(binding.text(), lastCount, lastCommand);
        } finally {
            repeating = false;
            motions.setRepeating(false);
        }
    }
}
