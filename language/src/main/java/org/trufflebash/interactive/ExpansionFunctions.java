package org.trufflebash.interactive;

import org.trufflebash.builtins.directory.Spelling;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.history.HistoryExpansion;
import org.trufflebash.history.HistoryWords;
import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.editor.Functions;
import org.trufflebash.interactive.editor.Line;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.syntax.SyntaxError;
import org.trufflebash.syntax.Word;

/** The editing functions that expand the line, or a word of it, as the shell would. */
final class ExpansionFunctions implements Functions {
    private final Shell shell;
    private final Editor editor;
    private final Line line;

    ExpansionFunctions(Shell shell, Editor editor) {
        this.shell = shell;
        this.editor = editor;
        this.line = editor.line();
    }

    @Override
    public boolean run(String name, int count, char key) {
        try {
            switch (name) {
                case "history-expand-line" -> setLine(withHistory(line.text()));
                case "alias-expand-line" -> setLine(withAliases(line.text()));
                case "history-and-alias-expand-line" -> setLine(withAliases(withHistory(line.text())));
                case "shell-expand-line" -> expandAll();
                case "magic-space" -> magicSpace();
                case "tilde-expand" -> expandTilde();
                case "vi-tilde-expand" -> {
                    expandTilde();
                    editor.call("vi-insertion-mode", 1, key);
                }
                case "vi-alias-macro" ->
                    editor.keyboard()
                            .play(shell.commands()
                                    .aliases()
                                    .getOrDefault("_" + editor.keyboard().require(), ""));
                case "spell-correct-word" -> correctSpelling(count, key);
                default -> {
                    return false;
                }
            }
        } catch (ShellError | AbortException | SyntaxError failure) {
            editor.display().leave();
            if (failure instanceof ShellError error) {
                shell.report(error.message());
            }
        }
        return true;
    }

    /** A point inside the line stays about where it was. */
    private void setLine(String text) {
        int point = line.point();
        boolean atEnd = line.isAtEnd();
        if (!text.equals(line.text())) {
            line.replace(0, line.end(), text);
        }
        line.setPoint(atEnd ? line.end() : point);
        if (!line.isAtEnd() && !line.isBlank(line.point())) {
            editor.call("forward-word", 1, ' ');
        }
    }

    private String withHistory(String text) {
        return HistoryExpansion.expand(shell, text, '\0').text();
    }

    /** Replaces the first word of each command, if it is an alias. */
    private String withAliases(String text) {
        StringBuilder expanded = new StringBuilder();
        int offset = 0;
        boolean first = true;
        for (String word : HistoryWords.split(text)) {
            int start = text.indexOf(word, offset);
            String value = first ? shell.commands().aliases().get(word) : null;
            expanded.append(text, offset, start).append(value == null ? word : value);
            first = ";&|(".indexOf(word.charAt(0)) >= 0 || (value != null && value.endsWith(" "));
            offset = start + word.length();
        }
        return expanded + text.substring(offset);
    }

    private void expandAll() {
        int point = line.point();
        boolean atEnd = line.isAtEnd();
        String text = withAliases(withHistory(line.text()));
        // After a numeric argument, quotes are plain characters and no command is run.
        Word word = editor.argument().isExplicit()
                ? Fragments.quotedText(WholeLine.asPlainText(text), shell.line(), shell.parserOptions())
                : Fragments.word(WholeLine.asWord(text), shell.line(), shell.parserOptions());
        String expanded = shell.expander().expandText(shell, word);
        if (!expanded.equals(line.text())) {
            line.replace(0, line.end(), expanded);
        }
        line.setPoint(atEnd ? line.end() : point);
        setLine(expanded);
    }

    private void magicSpace() {
        int fromEnd = line.end() - line.point();
        try {
            setLine(withHistory(line.text()));
            line.setPoint(line.end() - fromEnd);
            line.insert(" ");
        } catch (ShellError unresolved) {
            editor.display().ding();
        }
    }

    private void expandTilde() {
        int start = line.point();
        boolean afterTilde = line.at(start - 1) == '~';
        while (start > 0 && !line.isBlank(start - 1) && !(afterTilde && start < line.point())) {
            start--;
        }
        int stop = start;
        while (stop < line.end() && !line.isBlank(stop)) {
            stop++;
        }
        if (line.at(start) == '~') {
            line.replace(start, stop, Pathnames.expandTilde(shell, line.text().substring(start, stop)));
        }
    }

    private void correctSpelling(int count, char key) {
        for (int left = count; left > 0; left--) {
            editor.call("shell-backward-word", 1, key);
            int start = line.point();
            editor.call("shell-forward-word", 1, key);
            String word = line.text().substring(start, line.point());
            String corrected =
                    word.isEmpty() ? null : Spelling.correct(shell.process().files(), word);
            if (corrected != null) {
                line.replace(start, line.point(), corrected);
            }
            if (line.isAtEnd()) {
                break;
            }
            if (left > 1) {
                editor.call("shell-forward-word", 1, key);
            }
        }
    }
}
