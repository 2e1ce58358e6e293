package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trufflebash.interactive.Hooks;
import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.editor.Functions;
import org.trufflebash.interactive.editor.Line;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;

/** The editing functions that complete the word before the point. */
public final class CompletionFunctions implements Functions {
    // The values of COMP_TYPE.
    private static final char NORMAL = '\t';
    private static final char LIST = '?';
    private static final char SHOW_ALL = '!';
    private static final char SHOW_UNMODIFIED = '@';
    private static final char INSERT_ALL = '*';
    private static final char MENU = '%';

    private static final Map<String, Action> KINDS = Map.of(
            "command", Action.COMMAND,
            "filename", Action.FILE,
            "hostname", Action.HOSTNAME,
            "username", Action.USER,
            "variable", Action.VARIABLE);

    private final Shell shell;
    private final Editor editor;
    private final Line line;
    private final Keymaps settings;
    private final BooleanSupplier readsCommand;
    private final Menu menu;

    /** Whether the last completion had matches and yet changed nothing, so that the next one lists them. */
    private boolean fruitless;

    private boolean failed;

    /** Once Tab has found no command, bash keeps only directories among commands and patterns, until the next Tab. */
    private boolean directoriesOnly;

    private char key;
    private String breaks = "";

    /** Outside a command, as in {@code read -e}, only files are completed. */
    public CompletionFunctions(Shell shell, Editor editor, BooleanSupplier readsCommand) {
        this.shell = shell;
        this.editor = editor;
        this.line = editor.line();
        this.settings = editor.settings();
        this.readsCommand = readsCommand;
        this.menu = new Menu(editor);
    }

    @Override
    public boolean run(String name, int count, char typed) {
        key = typed;
        breaks = name.contains("-filename")
                ? " \t\n\"'"
                : shell.variables().get("COMP_WORDBREAKS", CommandLine.DEFAULT_BREAKS);
        switch (name) {
            case "complete" -> {
                if (settings.isOn("disable-completion")) {
                    editor.call("self-insert", count, key);
                } else {
                    complete(this::usual, typeOf(name));
                }
            }
            case "possible-completions" -> complete(this::usual, LIST);
            case "insert-completions" -> complete(this::usual, INSERT_ALL);
            case "vi-complete", "vi-complete-word" -> completeInViMode();
            case "menu-complete", "old-menu-complete" -> step(this::usual, count, "menu-complete");
            case "menu-complete-backward" -> step(this::usual, -count, "menu-complete");
            case "dabbrev-expand" -> step(completer -> completer.history(false), count, name);
            case "dynamic-complete-history" -> complete(completer -> completer.history(true), typeOf(name));
            case "complete-into-braces" -> insertInBraces();
            case "glob-complete-word" -> complete(completer -> glob(completer, true), typeOf(name));
            case "glob-expand-word" -> complete(this::glob, INSERT_ALL);
            case "glob-list-expansions" -> complete(this::glob, LIST);
            default -> {
                return completeKind(name);
            }
        }
        return true;
    }

    /** Runs a function such as {@code complete-variable} or {@code possible-variable-completions}. */
    private boolean completeKind(String name) {
        String[] parts = name.split("-", -1);
        Action kind = parts.length > 1 ? KINDS.get(parts[1]) : null;
        if (kind == null || !(parts[0].equals("complete") || parts[0].equals("possible"))) {
            return false;
        }
        complete(
                completer -> kind == Action.COMMAND ? filtered(completer.commands()) : completer.complete(kind),
                parts[0].equals("possible") ? LIST : typeOf(name));
        return true;
    }

    private Matches usual(Completer completer) {
        Matches matches = readsCommand.getAsBoolean() ? completer.complete() : completer.complete(Action.FILE);
        directoriesOnly = completer.lackedCommands();
        return matches;
    }

    private Matches filtered(Matches matches) {
        if (directoriesOnly) {
            matches.keepDirectories();
        }
        return matches;
    }

    private Matches glob(Completer completer, boolean star) {
        return filtered(completer.glob(star));
    }

    private Matches glob(Completer completer) {
        return glob(completer, editor.argument().isExplicit());
    }

    private char typeOf(String function) {
        if (editor.lastFunction().equals(function) && fruitless) {
            return LIST;
        }
        return settings.isOn("show-all-if-ambiguous")
                ? SHOW_ALL
                : settings.isOn("show-all-if-unmodified") ? SHOW_UNMODIFIED : NORMAL;
    }

    /** Returns null, after the bell, if there are no matches. */
    private @Nullable Matches find(Function<Completer, Matches> source, char type) {
        List<Matches> found = new ArrayList<>();
        Hooks.run(
                shell,
                () -> found.add(source.apply(new Completer(shell, line.text(), line.point(), type, key, breaks))));
        failed = found.isEmpty() || found.getFirst().size() == 0;
        if (failed) {
            editor.display().ding();
            return null;
        }
        return found.getFirst();
    }

    private void complete(Function<Completer, Matches> source, char type) {
        String before = line.text();
        boolean failedBefore = failed;
        Matches matches = find(source, type);
        if (matches == null) {
            fruitless = false;
            return;
        }
        Insertion insertion = new Insertion(editor, matches);
        // After a failure, a single match is inserted in place of being listed.
        boolean single = matches.size() == 1
                && (type != LIST || (failedBefore && !matches.typed(0).isEmpty()));
        if (type == INSERT_ALL) {
            insertion.all();
        } else if (type == LIST && !single) {
            list(matches);
        } else if (single) {
            insertion.one(0);
        } else {
            insertion.commonPrefix();
            if (type == SHOW_ALL || (type == SHOW_UNMODIFIED && line.text().equals(before))) {
                list(matches);
            } else if (!editor.isViMode()) {
                editor.display().ding();
            }
        }
        fruitless = line.text().equals(before);
    }

    private void list(Matches matches) {
        new MatchListing(shell, editor, matches).show();
    }

    /** Completes the whole word under the point, in the way that the key asks for, and goes on inserting after it. */
    private void completeInViMode() {
        while (!line.isAtEnd() && !line.isBlank(line.point())) {
            line.setPoint(line.next(line.point()));
        }
        String word = line.text().substring(line.text().lastIndexOf(' ', line.point() - 1) + 1, line.point());
        boolean star = editor.argument().isExplicit() || (line.point() > 0 && !Glob.hasMagic(word, false));
        char type = key == '*' ? INSERT_ALL : key == '=' ? LIST : NORMAL;
        complete(completer -> glob(completer, star), type);
        if (type != LIST) {
            editor.call("vi-insertion-mode", 1, key);
        }
    }

    private void insertInBraces() {
        Matches matches = find(completer -> completer.complete(Action.FILE), NORMAL);
        if (matches != null) {
            new Insertion(editor, matches).inBraces();
        }
    }

    private void step(Function<Completer, Matches> source, int count, String family) {
        if (editor.lastFunction().contains(family) && menu.isOpen()) {
            menu.step(count);
            return;
        }
        Matches matches = find(source, MENU);
        if (matches != null && matches.size() > 1 && settings.isOn("show-all-if-ambiguous")) {
            list(matches);
        }
        menu.open(matches);
        if (matches != null && (matches.size() == 1 || !settings.isOn("menu-complete-display-prefix"))) {
            menu.step(count);
        }
    }
}
