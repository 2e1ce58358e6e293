package org.trufflebash.interactive;

import org.trufflebash.history.History;
import org.trufflebash.interactive.editor.Editor;
import org.trufflebash.interactive.editor.Functions;
import org.trufflebash.interactive.keymap.BindingListing;
import org.trufflebash.interactive.keymap.Inputrc;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Version;
import org.trufflebash.state.option.Option;

/** The editing functions that print something about the shell, or hand the line to other commands. */
final class ShellFunctions implements Functions {
    private final Shell shell;
    private final Editor editor;
    private final ShellConsole console;

    ShellFunctions(Shell shell, Editor editor, ShellConsole console) {
        this.shell = shell;
        this.editor = editor;
        this.console = console;
    }

    @Override
    public boolean run(String name, int count, char key) {
        switch (name) {
            case "edit-and-execute-command" -> editAndRun("editor", count);
            case "vi-edit-and-execute-command" -> editAndRun("vi", count);
            case "display-shell-version" -> {
                editor.display().leave();
                editor.display().print("TruffleBash " + Version.TRUFFLE_BASH + ", bash " + Version.BASH + "\n");
            }
            case "dump-functions" -> dump('P');
            case "dump-macros" -> dump('S');
            case "dump-variables" -> dump('V');
            case "re-read-init-file" -> {
                new Inputrc(shell, editor.settings()).readUserFile();
                editor.followMode();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Prints a listing of {@code bind}; after a numeric argument, in the form that can be read back. */
    private void dump(char flag) {
        editor.display().leave();
        char chosen = editor.argument().isExplicit() ? Character.toLowerCase(flag) : flag;
        editor.display().print(new BindingListing(shell, editor.settings(), editor.keymap()).listing(chosen));
    }

    /** Has {@code fc} edit and run the line, or with an argument that entry of the history. */
    private void editAndRun(String fallback, int number) {
        boolean numbered = editor.argument().isExplicit();
        String text = editor.line().text();
        editor.display().leave();
        console.releaseForCommands();
        try {
            if (!numbered) {
                History.of(shell).holdForEditing(text);
            }
            boolean posix = shell.isOn(Option.POSIX) && fallback.equals("vi");
            String program = posix ? "vi" : "\"${VISUAL:-${EDITOR:-" + fallback + "}}\"";
            shell.evaluator()
                    .run(
                            shell,
                            Script.nested(shell, "builtin fc -e " + program + (numbered ? " " + number : ""), "fc"));
        } finally {
            console.acquire();
        }
        editor.startOver();
    }
}
