package org.trufflebash.nodes.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.call.ArgumentStack;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Attribute;

/** The traps that a function does not inherit unless told to, and its entry in {@code BASH_ARGV} under {@code extdebug}. */
record CallerTraps(
        @Nullable String debug,
        @Nullable String onReturn,
        @Nullable String error,
        boolean listed) {
    static boolean matter(Shell shell) {
        Traps traps = shell.traps();
        return traps.debug() != null
                || traps.error() != null
                || traps.onReturn() != null
                || shell.isOn(Option.EXTDEBUG);
    }

    @TruffleBoundary
    static CallerTraps suspend(Shell shell, ShellFunction function, Object[] words) {
        boolean listed = shell.isOn(Option.EXTDEBUG);
        if (listed) {
            ArgumentStack.push(shell, words, 1);
        }
        Traps traps = shell.traps();
        boolean traced = shell.isOn(Option.FUNCTRACE) || function.has(Attribute.TRACE);
        return new CallerTraps(
                traced ? null : traps.suspend(Traps.DEBUG),
                traced && !traps.isRunning(Traps.DEBUG) ? null : traps.suspend(Traps.RETURN),
                shell.isOn(Option.ERRTRACE) ? null : traps.suspend(Traps.ERR),
                listed);
    }

    @TruffleBoundary
    void resume(Shell shell) {
        if (listed) {
            ArgumentStack.pop(shell);
        }
        Traps traps = shell.traps();
        traps.resume(Traps.DEBUG, debug);
        traps.resume(Traps.RETURN, onReturn);
        traps.resume(Traps.ERR, error);
        if (debug != null) {
            shell.reviewAttention();
        }
    }
}
