package org.trufflebash.interactive.editor;

/** The functions that move the point or the mark. */
final class MotionFunctions implements Functions {
    private final Editor editor;
    private final Line line;

    MotionFunctions(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
    }

    @Override
    public boolean run(String name, int count, char key) {
        int point = line.point();
        switch (name) {
            case "beginning-of-line" -> line.setPoint(0);
            case "end-of-line" -> {
                acceptSuggestion();
                line.setPoint(line.end());
            }
            case "forward-char" -> {
                if (!acceptSuggestion()) {
                    moveBy(count);
                }
            }
            case "backward-char" -> moveBy(-count);
            case "forward-byte" -> line.setPoint(point + count);
            case "backward-byte" -> line.setPoint(point - count);
            case "forward-word" -> line.setPoint(Words.plain(line, point, count));
            case "backward-word" -> line.setPoint(Words.plain(line, point, -count));
            case "shell-forward-word" -> line.setPoint(Words.shell(line, point, count));
            case "shell-backward-word" -> line.setPoint(Words.shell(line, point, -count));
            case "next-screen-line" -> moveBy(editor.console().size().columns());
            case "previous-screen-line" -> moveBy(-editor.console().size().columns());
            case "character-search" -> search(count);
            case "character-search-backward" -> search(-count);
            case "set-mark" -> setMark(editor.argument().isExplicit() ? count : point);
            case "exchange-point-and-mark" -> {
                line.setPoint(line.mark());
                line.setMark(point);
                editor.activateRegion();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean acceptSuggestion() {
        String suggestion = line.isAtEnd() ? editor.display().takeSuggestion() : "";
        line.insert(suggestion);
        return !suggestion.isEmpty();
    }

    private void moveBy(int count) {
        int target = line.moved(line.point(), count);
        if (target == line.point() && count != 0) {
            editor.display().ding();
        }
        line.setPoint(target);
    }

    private void search(int count) {
        String wanted = editor.keyboard().character(editor.keyboard().require());
        for (int left = Math.abs(count); left > 0; left--) {
            int found = Words.find(line, line.point(), wanted, count > 0);
            if (found < 0) {
                editor.display().ding();
                return;
            }
            line.setPoint(found);
        }
    }

    private void setMark(int position) {
        if (position >= 0 && position <= line.end()) {
            line.setMark(position);
        }
    }
}
