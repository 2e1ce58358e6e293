package org.trufflebash.launcher.interactive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.interactive.completion.Action;
import org.trufflebash.builtins.interactive.completion.Completer;
import org.trufflebash.builtins.interactive.completion.Matches;
import org.trufflebash.builtins.interactive.editing.Keymaps;
import org.trufflebash.state.Shell;

/** The functions that complete the word before the cursor. */
final class CompletionFunctions {
    private static final Map<String, Action> KINDS = Map.of(
            "command", Action.COMMAND,
            "filename", Action.FILE,
            "hostname", Action.HOSTNAME,
            "username", Action.USER,
            "variable", Action.VARIABLE);

    // The values of COMP_TYPE.
    private static final char NORMAL = '\t';
    private static final char LIST = '?';
    private static final char SHOW_ALL = '!';
    private static final char SHOW_UNMODIFIED = '@';
    private static final char INSERT_ALL = '*';
    private static final char MENU = '%';

    private final Shell shell;
    private final Screen screen;
    private final Repetition fruitless;
    private final Repetition menuSteps;
    private List<String> menu = List.of();
    private int menuIndex;

    CompletionFunctions(Shell shell, Screen screen) {
        this.shell = shell;
        this.screen = screen;
        this.fruitless = new Repetition(screen);
        this.menuSteps = new Repetition(screen);
    }

    void addTo(Map<String, Widget> functions) {
        functions.put("complete", () -> complete(Completer::complete));
        functions.put("vi-complete", this::completeInViMode);
        functions.put("possible-completions", () -> list(find(Completer::complete, LIST)));
        functions.put("insert-completions", () -> insertAll(Completer::complete));
        functions.put("menu-complete", () -> step(Completer::complete, 1));
        functions.put("old-menu-complete", () -> step(Completer::complete, 1));
        functions.put("menu-complete-backward", () -> step(Completer::complete, -1));
        functions.put("dynamic-complete-history", () -> complete(Completer::history));
        functions.put("dabbrev-expand", () -> step(Completer::history, 1));
        functions.put("complete-into-braces", this::insertInBraces);
        functions.put("glob-complete-word", () -> complete(Completer::glob));
        functions.put("glob-expand-word", () -> insertAll(Completer::glob));
        functions.put("glob-list-expansions", () -> list(find(Completer::glob, LIST)));
        KINDS.forEach((name, kind) -> {
            functions.put("complete-" + name, () -> complete(completer -> completer.complete(kind)));
            functions.put(
                    "possible-" + name + "-completions", () -> list(find(completer -> completer.complete(kind), LIST)));
        });
    }

    /** Returns null if there are no matches. */
    private @Nullable Matches find(Function<Completer, Matches> source, char type) {
        List<Matches> found = new ArrayList<>();
        screen.runShellCode(() -> found.add(source.apply(new Completer(shell, screen.text(), screen.point(), type))));
        return found.isEmpty() || found.getFirst().size() == 0 ? null : found.getFirst();
    }

    private boolean complete(Function<Completer, Matches> source) {
        Keymaps settings = Keymaps.of(shell);
        if (settings.isOn("disable-completion")) {
            screen.getBuffer().write(screen.getLastBinding());
            return true;
        }
        char usual = settings.isOn("show-all-if-unmodified") ? SHOW_UNMODIFIED : NORMAL;
        char type = fruitless.next() > 0 ? LIST : settings.isOn("show-all-if-ambiguous") ? SHOW_ALL : usual;
        Matches matches = find(source, type);
        if (matches == null) {
            return false;
        }
        String completed = matches.size() == 1 ? matches.finished(0) : matches.commonPrefix();
        boolean changed = !completed.equals(matches.word());
        screen.replaceBeforeCursor(matches.word().length(), completed);
        if (changed) {
            fruitless.reset();
        }
        boolean listed = type == SHOW_ALL || (!changed && type != NORMAL);
        return matches.size() == 1 || (listed && list(matches));
    }

    private boolean list(@Nullable Matches matches) {
        if (matches != null) {
            screen.below(() -> new MatchListing(screen, Keymaps.of(shell)).show(matches.labels()));
        }
        return matches != null;
    }

    private boolean insertAll(Function<Completer, Matches> source) {
        Matches matches = find(source, INSERT_ALL);
        if (matches == null) {
            return false;
        }
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < matches.size(); i++) {
            all.append(matches.typed(i)).append(' ');
        }
        screen.replaceBeforeCursor(matches.word().length(), all.toString());
        return true;
    }

    /** Completes the whole word under the cursor, in the way that the key asks for, and goes on inserting after it. */
    private boolean completeInViMode() {
        Buffer buffer = screen.getBuffer();
        while (buffer.cursor() < buffer.length() && !Character.isWhitespace(buffer.currChar())) {
            buffer.move(1);
        }
        if (screen.getLastBinding().equals("=")) {
            return list(find(Completer::complete, LIST));
        }
        screen.setKeyMap(LineReader.VIINS);
        return screen.getLastBinding().equals("*") ? insertAll(Completer::glob) : complete(Completer::complete);
    }

    private boolean insertInBraces() {
        Matches matches = find(completer -> completer.complete(Action.FILE), INSERT_ALL);
        if (matches != null) {
            screen.replaceBeforeCursor(
                    matches.word().length(), matches.size() == 1 ? matches.finished(0) : matches.inBraces() + " ");
        }
        return matches != null;
    }

    /** Cycles through the matches and then the word as it was typed. */
    private boolean step(Function<Completer, Matches> source, int direction) {
        if (menuSteps.next() == 0 || menu.size() <= 2) {
            Matches matches = find(source, MENU);
            menu = new ArrayList<>();
            menuIndex = 0;
            if (matches == null) {
                return false;
            }
            menu.add(matches.word());
            for (int i = 0; i < matches.size(); i++) {
                menu.add(matches.finished(i));
            }
        }
        int shown = menu.get(menuIndex).length();
        menuIndex = Math.floorMod(menuIndex + direction, menu.size());
        screen.replaceBeforeCursor(shown, menu.get(menuIndex));
        return menuIndex > 0;
    }
}
