package org.trufflebash.interactive.editor;

import org.trufflebash.interactive.keymap.Keymap;
import org.trufflebash.text.LetterCase;

/** The functions that insert, delete and rearrange text. */
final class TextFunctions implements Functions {
    private static final long BLINK_MILLIS = 500;

    private final Editor editor;
    private final Line line;
    private boolean overwriting;

    TextFunctions(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
    }

    void startLine() {
        overwriting = false;
    }

    @Override
    public boolean run(String name, int count, char key) {
        switch (name) {
            // Without a positive count readline drops one byte, not one character.
            case "self-insert" -> type(count > 0 ? editor.keyboard().character(key) : String.valueOf(key), count);
            case "tab-insert" -> insert("\t", count);
            case "quoted-insert" -> insertQuoted(count);
            case "bracketed-paste-begin" -> {
                line.setMark(line.point());
                line.insert(editor.keyboard().paste());
                editor.activateRegion();
            }
            case "overwrite-mode" -> overwriting = editor.argument().isExplicit() ? count > 0 : !overwriting;
            case "delete-char" -> delete(count);
            case "backward-delete-char" -> delete(-count);
            case "forward-backward-delete-char" -> delete(line.isAtEnd() ? -count : count);
            case "delete-char-or-list" ->
                editor.call(line.isAtEnd() && line.end() > 0 ? "possible-completions" : "delete-char", count, key);
            case "delete-horizontal-space" -> deleteBlanks();
            case "transpose-chars" -> transposeCharacters(count);
            case "transpose-words" -> transposeWords(count, false);
            case "shell-transpose-words" -> transposeWords(count, true);
            case "upcase-word", "downcase-word", "capitalize-word" -> changeCase(name, count);
            case "insert-comment" -> comment();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void type(String character, int count) {
        if (overwriting && count > 0) {
            line.replace(line.point(), line.moved(line.point(), count), character.repeat(count));
        } else {
            insert(character, count);
            blink(character.charAt(0));
        }
    }

    private void insert(String character, int count) {
        if (count > 0 && character.charAt(0) != 0) {
            line.insert(character.repeat(count));
        }
    }

    /** Shows for a moment which bracket one closes. */
    private void blink(char close) {
        int kind = ")]}".indexOf(close);
        if (kind < 0 || !editor.settings().isOn("blink-matching-paren")) {
            return;
        }
        int depth = 0;
        for (int at = line.point() - 1; at >= 0; at--) {
            depth += line.at(at) == close ? 1 : line.at(at) == "([{".charAt(kind) ? -1 : 0;
            if (depth == 0) {
                editor.display().update(false, at);
                editor.keyboard().awaits(BLINK_MILLIS);
                return;
            }
        }
    }

    /** A negative argument takes that many keys. */
    private void insertQuoted(int count) {
        editor.console().setSignalKeys(false);
        try {
            for (int left = count < 0 ? -count : 1; left > 0; left--) {
                insert(editor.keyboard().character(editor.keyboard().require()), count < 0 ? 1 : count);
            }
        } finally {
            editor.console().setSignalKeys(true);
        }
    }

    /** With an argument, the text is killed. */
    private void delete(int count) {
        int from = line.point();
        boolean keepsLast = count > 1 && editor.keymap().equals(Keymap.VI_COMMAND);
        int to = Math.min(line.moved(from, count), keepsLast ? line.previous(line.end()) : line.end());
        if (from == to && count != 0) {
            editor.display().ding();
            return;
        }
        boolean blanks = overwriting && count < 0;
        int width = editor.display().widthOf(line.text().substring(Math.min(from, to), Math.max(from, to)));
        if (blanks) {
            line.beginGroup();
        }
        if (Math.abs(count) > 1 || editor.argument().isExplicit()) {
            editor.kill(from, to);
        } else {
            line.delete(from, to);
        }
        if (blanks) {
            line.insert(line.isAtEnd() ? "" : " ".repeat(width));
            line.setPoint(to);
            line.endGroup();
        }
    }

    private void deleteBlanks() {
        int start = line.point();
        int stop = start;
        while (line.isBlank(start - 1)) {
            start--;
        }
        while (line.isBlank(stop)) {
            stop++;
        }
        if (start < stop) {
            line.delete(start, stop);
        }
    }

    private void transposeCharacters(int count) {
        if (count == 0) {
            return;
        }
        if (line.point() == 0 || line.next(0) == line.end()) {
            editor.display().ding();
            return;
        }
        int distance = line.isAtEnd() ? 1 : count;
        int stop = line.isAtEnd() ? line.previous(line.end()) : line.point();
        int start = line.previous(stop);
        String dragged = line.text().substring(start, stop);
        line.beginGroup();
        line.delete(start, stop);
        line.setPoint(line.moved(start, Math.max(distance, 0)));
        line.insert(dragged);
        line.endGroup();
    }

    private void transposeWords(int count, boolean shell) {
        if (count == 0) {
            return;
        }
        int secondEnd = word(line.point(), count, shell);
        int second = word(secondEnd, -1, shell);
        int first = word(second, -count, shell);
        int firstEnd = word(first, 1, shell);
        if (first == second || second < firstEnd) {
            editor.display().ding();
            return;
        }
        String text = line.text();
        line.beginGroup();
        line.replace(second, secondEnd, text.substring(first, firstEnd));
        line.replace(first, firstEnd, text.substring(second, secondEnd));
        line.endGroup();
        line.setPoint(secondEnd);
    }

    private int word(int from, int count, boolean shell) {
        return shell ? Words.shell(line, from, count) : Words.plain(line, from, count);
    }

    private void changeCase(String function, int count) {
        int other = Words.plain(line, line.point(), count);
        int start = Math.min(line.point(), other);
        int stop = Math.max(line.point(), other);
        StringBuilder changed = new StringBuilder();
        for (int at = start; at < stop; at = line.next(at)) {
            boolean initial = at == start || !line.isAlphanumeric(line.previous(at));
            boolean upper = function.equals("upcase-word") || (function.equals("capitalize-word") && initial);
            String character = line.text().substring(at, line.next(at));
            changed.append((upper ? LetterCase.UPPER : LetterCase.LOWER)
                    .apply(character, editor.console().encoding()));
        }
        if (start < stop) {
            line.replace(start, stop, changed.toString());
        }
    }

    /** With an argument, a line that is a comment stops being one. */
    private void comment() {
        String sign = editor.settings().text("comment-begin");
        line.setPoint(0);
        if (editor.argument().isExplicit() && line.text().startsWith(sign)) {
            line.delete(0, sign.length());
        } else {
            line.insert(sign);
        }
        editor.accept();
    }
}
