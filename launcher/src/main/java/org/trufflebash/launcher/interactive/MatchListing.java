package org.trufflebash.launcher.interactive;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.AttributedString;
import org.trufflebash.builtins.interactive.editing.Keymaps;
import org.trufflebash.state.Values;
import org.trufflebash.text.Text;

/** Prints completions in columns, asking first if there are many and pausing after each screenful. */
final class MatchListing {
    private static final int GAP = 2;

    private final Screen screen;
    private final Keymaps settings;

    MatchListing(Screen screen, Keymaps settings) {
        this.screen = screen;
        this.settings = settings;
    }

    void show(List<String> labels) {
        Long limit = Values.parseInteger(settings.variables().getOrDefault("completion-query-items", ""));
        if (limit != null && limit > 0 && labels.size() >= limit) {
            screen.print("Display all " + labels.size() + " possibilities? (y or n)");
            boolean wanted = "yY ".indexOf(screen.readCharacter()) >= 0;
            screen.print("\n");
            if (!wanted) {
                return;
            }
        }
        page(rows(labels.stream().map(MatchListing::printable).toList()));
    }

    /** A file's name must not be able to send commands to the terminal. */
    private static String printable(String label) {
        return Text.toUnicode(label).replaceAll("\\p{Cc}", "?");
    }

    private List<String> rows(List<String> labels) {
        int width = labels.stream().mapToInt(MatchListing::width).max().orElse(0) + GAP;
        int columns = Math.max(1, (screen.getTerminal().getSize().getColumns() - 1) / width);
        int count = Math.ceilDiv(labels.size(), columns);
        boolean across = settings.isOn("print-completions-horizontally");
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                int index = across ? row * columns + column : column * count + row;
                if (index < labels.size()) {
                    text.append(labels.get(index)).repeat(' ', width - width(labels.get(index)));
                }
            }
            rows.add(text.toString().stripTrailing());
        }
        return rows;
    }

    private void page(List<String> rows) {
        int screenful = settings.isOn("page-completions")
                ? screen.getTerminal().getSize().getRows() - 1
                : rows.size();
        int room = screenful;
        for (String row : rows) {
            if (room <= 0) {
                screen.print("--More--");
                int key = screen.readCharacter();
                screen.print("\r\033[K");
                if ("yY \r\n".indexOf(key) < 0) {
                    return;
                }
                room = key == '\r' || key == '\n' ? 1 : screenful;
            }
            screen.print(row + "\n");
            room--;
        }
    }

    private static int width(String label) {
        return new AttributedString(label).columnLength();
    }
}
