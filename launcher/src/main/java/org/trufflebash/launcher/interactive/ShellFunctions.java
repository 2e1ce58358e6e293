package org.trufflebash.launcher.interactive;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.trufflebash.builtins.directory.Spelling;
import org.trufflebash.builtins.interactive.editing.Aside;
import org.trufflebash.builtins.interactive.editing.ExternalEditor;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.expand.history.HistoryExpansion;
import org.trufflebash.expand.history.HistoryWords;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Attribute;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.state.Values;
import org.trufflebash.state.Variables;
import org.trufflebash.state.Version;
import org.trufflebash.syntax.Fragments;

/** The functions that expand the line or hand it to shell code. */
final class ShellFunctions {
    private static final String LINE = "READLINE_LINE";
    private static final String POINT = "READLINE_POINT";
    private static final String MARK = "READLINE_MARK";

    private final Shell shell;
    private final Screen screen;

    ShellFunctions(Shell shell, Screen screen) {
        this.shell = shell;
        this.screen = screen;
    }

    void addTo(Map<String, Widget> functions) {
        functions.put("history-expand-line", () -> rewrite(this::withHistory));
        functions.put("alias-expand-line", () -> rewrite(this::withAlias));
        functions.put("history-and-alias-expand-line", () -> rewrite(line -> withAlias(withHistory(line))));
        functions.put("shell-expand-line", () -> rewrite(line -> withWordsExpanded(withAlias(withHistory(line)))));
        functions.put("magic-space", this::magicSpace);
        functions.put("tilde-expand", this::expandTilde);
        functions.put("vi-tilde-expand", this::expandTilde);
        functions.put("edit-and-execute-command", () -> editAndRun("emacs"));
        functions.put("vi-edit-and-execute-command", () -> editAndRun("vi"));
        functions.put("display-shell-version", this::showVersion);
        functions.put("spell-correct-word", this::correctSpelling);
        functions.put("dump-functions", () -> dump("-P"));
        functions.put("dump-macros", () -> dump("-S"));
        functions.put("dump-variables", () -> dump("-V"));
    }

    /** Runs a command of {@code bind -x}, which sees and can change the line. */
    boolean runBound(String command) {
        screen.inPlace(() -> screen.runShellCode(() -> {
            Variables variables = shell.variables();
            variables.set(LINE, screen.text());
            variables.set(
                    POINT,
                    Integer.toString(shell.encoding().length(screen.text().substring(0, screen.point()))));
            variables.set(MARK, Integer.toString(screen.getRegionMark()));
            List<String> names = List.of(LINE, POINT, MARK);
            names.forEach(name ->
                    shell.bindings().writable(shell.symbols().variable(name)).add(Attribute.EXPORT));
            try {
                Aside.run(shell, command, "bind");
                String line = variables.get(LINE, screen.text());
                Long point = Values.parseInteger(variables.get(POINT, ""));
                screen.setLine(
                        line, point == null ? line.length() : shell.encoding().advance(line, 0, point));
            } finally {
                names.forEach(variables::unset);
            }
        }));
        return true;
    }

    private boolean rewrite(UnaryOperator<String> change) {
        screen.inPlace(() -> screen.runShellCode(() -> {
            String line = change.apply(screen.text());
            screen.setLine(line, line.length());
        }));
        return true;
    }

    private String withHistory(String line) {
        return HistoryExpansion.expand(shell, line, '\0').text();
    }

    private String withAlias(String line) {
        List<String> words = HistoryWords.split(line);
        String value = words.isEmpty() ? null : shell.commands().aliases().get(words.getFirst());
        return value == null
                ? line
                : value + line.stripLeading().substring(words.getFirst().length());
    }

    private String withWordsExpanded(String line) {
        return shell.expander().expandText(shell, Fragments.word(line, shell.line(), shell.parserOptions()));
    }

    private boolean magicSpace() {
        String before = screen.text().substring(0, screen.point());
        try {
            screen.replaceBeforeCursor(before.length(), withHistory(before) + " ");
            return true;
        } catch (ShellError unresolved) {
            screen.replaceBeforeCursor(0, " ");
            return false;
        }
    }

    private boolean expandTilde() {
        return rewriteWord(word -> Pathnames.expandTilde(shell, word));
    }

    private boolean correctSpelling() {
        return rewriteWord(word ->
                Objects.requireNonNullElse(Spelling.correct(shell.process().files(), word), word));
    }

    private boolean rewriteWord(UnaryOperator<String> change) {
        String before = screen.text().substring(0, screen.point());
        String word = before.substring(before.lastIndexOf(' ') + 1);
        screen.replaceBeforeCursor(word.length(), change.apply(word));
        return true;
    }

    /** Prints a listing of {@code bind}; after a numeric argument, in the form that can be read back. */
    private boolean dump(String flag) {
        Object[] words = {"bind", screen.argument(0) == 0 ? flag : flag.toLowerCase(Locale.ROOT)};
        screen.below(() -> screen.runShellCode(() -> shell.evaluator().dispatch(shell, words, false)));
        return true;
    }

    private boolean editAndRun(String fallback) {
        screen.inPlace(() -> screen.runShellCode(() -> {
            try {
                String edited =
                        ExternalEditor.edit(shell, "${VISUAL:-${EDITOR:-" + fallback + "}}", screen.text() + "\n");
                String line = edited == null ? "" : edited.stripTrailing();
                screen.setLine(line, line.length());
            } catch (OsException e) {
                throw ShellError.expansion("cannot edit the line", e.getMessage());
            }
        }));
        screen.callWidget(LineReader.ACCEPT_LINE);
        return true;
    }

    private boolean showVersion() {
        screen.below(() -> screen.print("TruffleBash " + Version.TRUFFLE_BASH + ", bash " + Version.BASH + "\n"));
        return true;
    }
}
