package org.trufflebash.interactive.editor;

/** The functions that move text to the kill ring and back. */
final class KillFunctions implements Functions {
    private final Editor editor;
    private final Line line;
    private final KillRing ring;

    KillFunctions(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
        this.ring = editor.killRing();
    }

    @Override
    public boolean run(String name, int count, char key) {
        int point = line.point();
        switch (name) {
            case "kill-line" -> killTo(count < 0 ? 0 : line.end());
            case "backward-kill-line" -> killTo(count < 0 ? line.end() : 0);
            case "unix-line-discard" -> killTo(0);
            case "kill-whole-line" -> editor.kill(0, line.end());
            case "kill-word" -> killTo(Words.plain(line, point, count));
            case "backward-kill-word" -> killTo(Words.plain(line, point, -count));
            case "shell-kill-word" -> killTo(Words.shell(line, point, count));
            case "shell-backward-kill-word" -> killTo(Words.shell(line, point, -count));
            case "unix-word-rubout" -> killTo(Words.backOver(line, point, count, " \t"));
            case "unix-filename-rubout" -> killTo(Words.backOver(line, point, count, " \t/"));
            case "vi-unix-word-rubout" -> killTo(ViWords.rubout(line, point, count));
            case "kill-region" -> editor.kill(point, line.mark());
            case "copy-region-as-kill" -> editor.copy(point, line.mark());
            case "copy-forward-word" -> copyWords(count);
            case "copy-backward-word" -> copyWords(-count);
            case "yank" -> yank();
            case "yank-pop" ->
                yankOlder(
                        editor.lastFunction().equals("yank")
                                || editor.lastFunction().equals(name),
                        point);
            case "vi-yank-pop" ->
                yankOlder(
                        editor.lastFunction().equals("vi-put")
                                || editor.lastFunction().equals(name),
                        line.next(point));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void killTo(int position) {
        if (position != line.point()) {
            editor.kill(line.point(), position);
        } else if (position == 0) {
            editor.display().ding();
        }
        if (!editor.isViMode()) {
            line.setMark(line.point());
        }
    }

    private void copyWords(int count) {
        int far = Words.plain(line, line.point(), count);
        editor.copy(Words.plain(line, far, -count), far);
    }

    private void yank() {
        String text = ring.current();
        if (text == null) {
            throw new Abort();
        }
        line.setMark(line.point());
        line.insert(text);
    }

    private void yankOlder(boolean afterYank, int end) {
        String text = ring.current();
        if (!afterYank || text == null || !line.text().startsWith(text, end - text.length())) {
            throw new Abort();
        }
        line.delete(end - text.length(), end);
        ring.rotate();
        yank();
    }
}
