package org.trufflebash.launcher.interactive;

import java.util.List;
import java.util.Map;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.trufflebash.expand.history.History;
import org.trufflebash.expand.history.HistoryWords;
import org.trufflebash.state.Shell;

/** The functions that take text from earlier commands. */
final class HistoryFunctions {
    private static final int LAST_WORD = -1;

    private final Shell shell;
    private final Screen screen;
    private final Repetition searches;
    private final Repetition yanks;
    private String searched = "";
    private int yanked;

    HistoryFunctions(Shell shell, Screen screen) {
        this.shell = shell;
        this.screen = screen;
        this.searches = new Repetition(screen);
        this.yanks = new Repetition(screen);
    }

    void addTo(Map<String, Widget> functions) {
        functions.put("history-search-backward", () -> search(-1, true));
        functions.put("history-search-forward", () -> search(1, true));
        functions.put("history-substring-search-backward", () -> search(-1, false));
        functions.put("history-substring-search-forward", () -> search(1, false));
        functions.put("yank-last-arg", () -> yank(LAST_WORD));
        functions.put("insert-last-argument", () -> yank(LAST_WORD));
        functions.put("yank-nth-arg", () -> yank(1));
        functions.put("vi-yank-arg", this::appendArgument);
        functions.put("fetch-history", this::fetch);
    }

    /** Recalls the nearest different line that has the text before the cursor. */
    private boolean search(int direction, boolean atStart) {
        if (searches.next() == 0) {
            searched = screen.text().substring(0, screen.point());
        }
        History history = History.of(shell);
        for (int i = screen.getHistory().index() + direction; i >= 0 && i < history.size(); i += direction) {
            String line = history.text(i);
            if ((atStart ? line.startsWith(searched) : line.contains(searched)) && !line.equals(screen.text())) {
                screen.getHistory().moveTo(i);
                screen.setLine(line, atStart && !searched.isEmpty() ? searched.length() : line.length());
                return true;
            }
        }
        return false;
    }

    /** Recalls the entry whose number is the argument, or else the first. */
    private boolean fetch() {
        History history = History.of(shell);
        int number = screen.argument(history.base());
        int index = number < 0 ? history.size() + number : number - history.base();
        if (index < 0 || index >= history.size()) {
            return false;
        }
        screen.getHistory().moveTo(index);
        screen.setLine(history.text(index), history.text(index).length());
        return true;
    }

    private boolean appendArgument() {
        screen.callWidget(LineReader.VI_ADD_NEXT);
        screen.getBuffer().write(' ');
        return yank(LAST_WORD);
    }

    /** Inserts a word of the previous command; called again, it takes that of the command before. */
    private boolean yank(int defaultWord) {
        int back = yanks.next();
        History history = History.of(shell);
        int index = Math.min(screen.getHistory().index(), history.size()) - 1 - back;
        List<String> words = index < 0 ? List.of() : HistoryWords.split(history.text(index));
        int wanted = screen.argument(defaultWord);
        int position = wanted < 0 ? words.size() + wanted : wanted;
        String word = position >= 0 && position < words.size() ? words.get(position) : "";
        screen.replaceBeforeCursor(back == 0 ? 0 : yanked, word);
        yanked = word.length();
        return !word.isEmpty();
    }
}
