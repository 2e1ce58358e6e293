package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.interactive.editor.Display;
import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** Prints matches in columns under the line, asking first if there are many and pausing after each screenful. */
final class MatchListing {
    private static final int GAP = 2;
    private static final int ELLIPSIS = 3;

    private final Editor editor;
    private final Display display;
    private final Keymaps settings;
    private final Matches matches;
    private final FileColours colours;
    private final Terminal.Size size;
    private final int common;

    MatchListing(Shell shell, Editor editor, Matches matches) {
        this.editor = editor;
        this.display = editor.display();
        this.settings = editor.settings();
        this.matches = matches;
        this.colours = new FileColours(shell);
        this.size = editor.console().size();
        this.common = matches.size() == 1 ? 0 : matches.commonLabel().length();
    }

    void show() {
        display.leave();
        int limit = settings.number("completion-query-items");
        if (limit > 0 && matches.size() >= limit) {
            display.print("Display all " + matches.size() + " possibilities? (y or n)");
            boolean wanted = answer("yY ", "nN\177") != 0;
            display.print("\n");
            if (!wanted) {
                return;
            }
        }
        page(rows());
    }

    /** Waits for one of the keys that mean yes and returns it, or for one that means no and returns NUL. */
    private char answer(String yes, String no) {
        while (true) {
            char key = editor.keyboard().require();
            if (yes.indexOf(key) >= 0) {
                return key;
            } else if (no.indexOf(key) >= 0) {
                return 0;
            } else if (key == '\007') {
                display.assumeShown();
                editor.call("abort", 1, key);
            }
            display.ding();
            display.print("");
        }
    }

    private List<String> rows() {
        int widest = 0;
        for (int i = 0; i < matches.size(); i++) {
            widest = Math.max(widest, display.widthOf(shortened(matches.label(i))));
        }
        int width = widest + GAP;
        int chosen = settings.number("completion-display-width");
        int room = chosen >= 0 && chosen <= size.columns() ? chosen : size.columns();
        int columns = Math.max(1, (room - 1) / width);
        int count = Math.ceilDiv(matches.size(), columns);
        boolean across = settings.isOn("print-completions-horizontally");
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                int index = across ? row * columns + column : column * count + row;
                if (index < matches.size()) {
                    String item = item(index);
                    text.append(item)
                            .repeat(' ', column + 1 < columns ? Math.max(1, width - display.widthOf(item)) : 0);
                }
            }
            rows.add(text.toString());
        }
        return rows;
    }

    private boolean elides() {
        int longest = settings.number("completion-prefix-display-length");
        return longest > 0 && common > longest && common > ELLIPSIS;
    }

    private String shortened(String label) {
        if (!elides() || label.length() <= common) {
            return Text.withCarets(label);
        }
        return (label.charAt(common) == '.' ? "_" : ".").repeat(ELLIPSIS) + Text.withCarets(label.substring(common));
    }

    private String item(int index) {
        String label = matches.label(index);
        String path = matches.path(index);
        int split = settings.isOn("colored-completion-prefix") && !elides() ? Math.min(common, label.length()) : 0;
        String rest = split == 0 ? shortened(label) : Text.withCarets(label.substring(split));
        return colours.prefix(Text.withCarets(label.substring(0, split)))
                + (path != null && settings.isOn("colored-stats") ? colours.file(path, rest) : rest)
                + (path == null ? "" : sign(path, matches.isDirectory(index) && !label.isEmpty()));
    }

    private String sign(String path, boolean directory) {
        if (settings.isOn("visible-stats") && !path.endsWith("/")) {
            return colours.sign(path);
        }
        return directory && settings.isOn("mark-directories") ? "/" : "";
    }

    private void page(List<String> rows) {
        int screenful =
                settings.isOn("page-completions") && editor.console().hasScreen() ? size.rows() - 1 : rows.size();
        int room = screenful;
        for (String row : rows) {
            if (room <= 0) {
                display.print("--More--");
                char key = answer("yY \r\n", "nNqQ\177");
                display.print("\r\033[K");
                if (key == 0) {
                    return;
                }
                room = key == '\r' || key == '\n' ? 1 : screenful;
            }
            display.print(row + "\n");
            room--;
        }
    }
}
