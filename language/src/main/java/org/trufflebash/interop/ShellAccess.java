package org.trufflebash.interop;

import java.util.function.Function;
import org.trufflebash.state.Shell;

/** The right to use a shell, which only one thread at a time may do. */
interface ShellAccess {
    <T> T apply(Function<Shell, T> action);

    /** Returns the access of a debugger, which works on the thread that it has stopped. */
    static ShellAccess direct(Shell shell) {
        return new ShellAccess() {
            @Override
            public <T> T apply(Function<Shell, T> action) {
                return action.apply(shell);
            }
        };
    }
}
