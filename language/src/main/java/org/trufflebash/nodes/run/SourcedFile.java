package org.trufflebash.nodes.run;

import org.trufflebash.exec.TrapRunner;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.call.ArgumentStack;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.error.ReturnException;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;

/** Runs a file's text in the current shell, as {@code source} does. */
final class SourcedFile {
    private SourcedFile() {}

    /** {@code words} are the file's name and any arguments. */
    static int run(Shell shell, String text, Object[] words) {
        String path = Values.text(words[0]);
        CallFrame caller = shell.frame();
        Parameters outer = shell.parameters();
        Parameters own = words.length > 1 ? new Parameters(words, 1) : null;
        Traps traps = shell.traps();
        String debug = shell.isOn(Option.FUNCTRACE) ? null : traps.suspend(Traps.DEBUG);
        int line = shell.line();
        shell.setFrame(new CallFrame(caller, CallFrame.Kind.SOURCE, "source", path, line, words));
        boolean listed = own == null || shell.isOn(Option.EXTDEBUG);
        if (listed) {
            // A file without arguments shows its name in BASH_ARGV.
            ArgumentStack.of(shell).addParameters(shell);
            ArgumentStack.push(shell, words, own == null ? 0 : 1);
        }
        shell.setParameters(own != null ? own : outer);

        int status;
        boolean ended = false;
        try {
            status = shell.evaluator().run(shell, new Script(text, Script.Kind.NESTED, "", 1, path));
            ended = true;
        } catch (ReturnException e) {
            status = shell.status();
            shell.setStatus(e.statusBefore());
            ended = true;
        } finally {
            shell.setFrame(caller);
            if (listed) {
                ArgumentStack.pop(shell);
            }
            shell.setLine(line);
            // At top level, parameters that the file gave with set stay.
            if (own != null && (shell.functionDepth() > 0 || shell.parameters().isShiftOf(own))) {
                shell.setParameters(outer);
            }
            try {
                if (ended && traps.onReturn() != null) {
                    TrapRunner.runReturn(shell);
                }
            } finally {
                traps.resume(Traps.DEBUG, debug);
                shell.reviewAttention();
            }
        }
        return status;
    }
}
