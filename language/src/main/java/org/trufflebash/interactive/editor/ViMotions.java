package org.trufflebash.interactive.editor;

import java.util.HashMap;
import java.util.Map;

/** The motions of vi's command mode. */
final class ViMotions implements Functions {
    private static final String BRACKETS = "()[]{}";

    private final Editor editor;
    private final Line line;
    private final Map<Character, Integer> marks = new HashMap<>();
    private char searchKey;
    private String searched = "";
    private boolean repeating;

    ViMotions(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
    }

    void startLine() {
        marks.clear();
    }

    /** While a change is repeated, a search takes the character that it had. */
    void setRepeating(boolean repeating) {
        this.repeating = repeating;
    }

    @Override
    public boolean run(String name, int count, char key) {
        int point = line.point();
        boolean capital = Character.isUpperCase(key);
        switch (name) {
            case "vi-next-word" -> moveTo(ViWords.nextStart(line, point, count, capital));
            case "vi-fword", "vi-forward-word" -> moveTo(ViWords.nextStart(line, point, count, false));
            case "vi-fWord", "vi-forward-bigword" -> moveTo(ViWords.nextStart(line, point, count, true));
            case "vi-prev-word" -> moveTo(ViWords.previousStart(line, point, count, capital));
            case "vi-bword", "vi-backward-word" -> moveTo(ViWords.previousStart(line, point, count, false));
            case "vi-bWord", "vi-backward-bigword" -> moveTo(ViWords.previousStart(line, point, count, true));
            case "vi-end-word" -> moveTo(ViWords.nextEnd(line, point, count, capital));
            case "vi-eword" -> moveTo(ViWords.nextEnd(line, point, count, false));
            case "vi-eWord", "vi-end-bigword" -> moveTo(ViWords.nextEnd(line, point, count, true));
            case "vi-first-print", "vi-back-to-indent" -> line.setPoint(indentation());
            case "vi-column" -> line.setPoint(line.moved(0, Math.max(count - 1, 0)));
            case "vi-match" -> moveTo(matchingBracket());
            case "vi-char-search" -> search(count, key);
            case "vi-set-mark" -> setMark(editor.keyboard().require());
            case "vi-goto-mark" -> {
                char letter = editor.keyboard().require();
                moveTo(letter == '`' ? line.mark() : marks.getOrDefault(letter, -1));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void moveTo(int position) {
        if (position < 0 || position == line.point()) {
            editor.display().ding();
        } else {
            line.setPoint(position);
        }
    }

    private int indentation() {
        int at = 0;
        while (line.isBlank(at)) {
            at++;
        }
        return at;
    }

    /** Returns the partner of the first bracket from the point on. One that is never closed gives itself, and others -1.  */
    private int matchingBracket() {
        int start = line.point();
        while (start < line.end() && BRACKETS.indexOf(line.at(start)) < 0) {
            start++;
        }
        if (start == line.end()) {
            return -1;
        }

        int kind = BRACKETS.indexOf(line.at(start));
        int depth = 0;
        for (int at = start; at >= 0 && at < line.end(); at += kind % 2 == 0 ? 1 : -1) {
            depth += line.at(at) == line.at(start) ? 1 : line.at(at) == BRACKETS.charAt(kind ^ 1) ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return kind % 2 == 0 ? start : -1;
    }

    private void search(int count, char key) {
        if (key != ';' && key != ',') {
            searchKey = key;
            searched = repeating
                    ? searched
                    : editor.keyboard().character(editor.keyboard().require());
        }
        boolean forward = Character.isLowerCase(searchKey) != (key == ',');
        boolean stopsShort = Character.toLowerCase(searchKey) == 't';
        int at = line.point();
        for (int left = count; left > 0; left--) {
            at = searched.isEmpty() ? -1 : Words.find(line, at, searched, forward);
            if (at < 0) {
                editor.display().ding();
                return;
            }
            line.setPoint(!stopsShort ? at : forward ? line.previous(at) : line.next(at));
        }
    }

    private void setMark(char letter) {
        if (letter >= 'a' && letter <= 'z') {
            marks.put(letter, line.point());
        } else {
            editor.display().ding();
        }
    }
}
