package org.trufflebash.state.command;

import com.oracle.truffle.api.CallTarget;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;

/** The code of a function, which all shells that ran its definition share. */
public interface FunctionBody {
    Command syntax();

    /** Returns the line on which the definition starts. */
    int line();

    /** Returns the code, which takes the shell, the {@link ShellFunction} and the call's words, and returns the status. */
    CallTarget target();

    /** Tells whether the code has run often enough for a call site to link to its {@link #target}. */
    default boolean isWarm() {
        return true;
    }

    /** Calls the function from a site that is not linked to it. */
    default int call(Shell shell, ShellFunction function, Object[] words) {
        return (int) target().call(shell, function, words);
    }
}
