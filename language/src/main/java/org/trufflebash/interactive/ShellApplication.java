package org.trufflebash.interactive;

import java.util.List;
import org.trufflebash.history.History;
import org.trufflebash.interactive.completion.CompletionFunctions;
import org.trufflebash.interactive.editor.Application;
import org.trufflebash.interactive.editor.Display;
import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.editor.Line;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.syntax.Highlight;

/** What the shell adds to the editor. */
final class ShellApplication implements Application {
    private static final String LINE = "READLINE_LINE";
    private static final String POINT = "READLINE_POINT";
    private static final String MARK = "READLINE_MARK";
    private static final String ARGUMENT = "READLINE_ARGUMENT";

    /** The status by which a bound command asks for the whole prompt to be drawn again. */
    private static final int REDRAW_STATUS = 124;

    private final Shell shell;
    private final ShellConsole console;
    private final Editor editor;
    private final CompletionFunctions completion;
    private final ExpansionFunctions expansion;
    private final ShellFunctions others;

    ShellApplication(Shell shell, ShellConsole console, Editor editor) {
        this.shell = shell;
        this.console = console;
        this.editor = editor;
        completion = new CompletionFunctions(shell, editor, console::readsCommand);
        expansion = new ExpansionFunctions(shell, editor);
        others = new ShellFunctions(shell, editor, console);
    }

    @Override
    public boolean run(String name, int count, char key) {
        return completion.run(name, count, key) || expansion.run(name, count, key) || others.run(name, count, key);
    }

    /** The command sees the line in variables, and can change it there. */
    @Override
    public void runCommand(String command) {
        Line line = editor.line();
        editor.display().erase();
        export(LINE, line.text());
        export(POINT, Integer.toString(shell.encoding().length(line.text().substring(0, line.point()))));
        export(MARK, Integer.toString(shell.encoding().length(line.text().substring(0, line.mark()))));
        if (editor.argument().isExplicit() || editor.argument().value() != 1) {
            export(ARGUMENT, Integer.toString(editor.argument().value()));
        }
        try {
            if (Hooks.run(shell, command, "bash_execute_unix_command") == REDRAW_STATUS) {
                editor.display().restart();
            }
            String text = shell.variables().get(LINE, line.text());

            if (!text.equals(line.text())) {
                line.replace(0, line.end(), text);
            }
            line.setPoint(offsetIn(POINT, line.point()));
            line.setMark(offsetIn(MARK, line.mark()));
        } finally {
            List.of(LINE, POINT, MARK, ARGUMENT).forEach(shell.variables()::unset);
        }
    }

    private void export(String name, String value) {
        shell.variables().set(name, value);
        shell.bindings().writable(shell.symbols().variable(name)).add(Attribute.EXPORT);
    }

    private int offsetIn(String variable, int otherwise) {
        Long characters = Values.parseInteger(shell.variables().get(variable, ""));
        return characters == null
                ? otherwise
                : shell.encoding().advance(editor.line().text(), 0, characters);
    }

    @Override
    public List<String> styles(String line) {
        if (line.isEmpty() || !isEnabled("TBASH_HIGHLIGHT")) {
            return List.of();
        }
        return Highlight.of(line, shell.parserOptions()).stream()
                .map(ShellApplication::styleOf)
                .toList();
    }

    private static String styleOf(Highlight role) {
        return switch (role) {
            case PLAIN -> "";
            case KEYWORD -> Display.style("1;35", "22;39");
            case COMMAND -> Display.style("32", "39");
            case OPERATOR -> Display.style("1", "22");
            case STRING -> Display.style("33", "39");
            case EXPANSION -> Display.style("36", "39");
            case COMMENT -> Display.style("2", "22");
        };
    }

    /** Offers the rest of the latest command of one line that starts as this one does. */
    @Override
    public String suggestion(String line) {
        if (!line.isEmpty() && isEnabled("TBASH_SUGGEST")) {
            for (History.Entry entry : History.of(shell).entries().reversed()) {
                if (entry.text().startsWith(line) && entry.text().indexOf('\n') < 0) {
                    return entry.text().substring(line.length());
                }
            }
        }
        return "";
    }

    /** A feature that needs colour is wanted unless its variable is 0, or {@code NO_COLOR} is set. */
    private boolean isEnabled(String variable) {
        return console.readsCommand()
                && !"0".equals(shell.variables().get(variable))
                && shell.variables().get("NO_COLOR", "").isEmpty();
    }

    @Override
    public boolean isViMode() {
        return shell.isOn(Option.VI);
    }

    @Override
    public void setViMode(boolean vi) {
        shell.setOption(vi ? Option.VI : Option.EMACS, true);
    }
}
