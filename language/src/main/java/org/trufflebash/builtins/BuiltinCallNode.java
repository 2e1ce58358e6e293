package org.trufflebash.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;

/**
 * A call of one of bash's builtins, which remembers the flags that it parsed last. Subclasses specialize the common
 * calls of hot builtins, and leave the rest to {@link #runRarely}.
 */
public class BuiltinCallNode extends BuiltinNode {
    private final Builtin builtin;
    private final BranchProfile general = BranchProfile.create();
    private Flags flags = Flags.NONE;

    public BuiltinCallNode(Builtin builtin) {
        this.builtin = builtin;
    }

    @Override
    public int execute(Shell shell, Object[] words) {
        return run(shell, words);
    }

    /** Runs the general implementation from behind a fast path, and stays out of compiled code until it is needed. */
    protected final int runRarely(Shell shell, Object[] words) {
        general.enter();
        return run(shell, words);
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private int run(Shell shell, Object[] words) {
        Invocation call = new Invocation(builtin, shell, words);
        int status = builtin.run(call, words, flags);
        if (flags != call.flags()) {
            flags = call.flags();
        }
        return status;
    }

    /** Writes to standard output, and returns the builtin's status. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    protected final int print(Shell shell, String text) {
        Invocation call = new Invocation(builtin, shell, new Object[0]);
        try {
            call.print(text);
            return 0;
        } catch (ShellError e) {
            return call.recover(e);
        }
    }

    /** Reports an error as the builtin's own, and returns its status. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    protected final int recover(Shell shell, ShellError error) {
        return new Invocation(builtin, shell, new Object[0]).recover(error);
    }
}
