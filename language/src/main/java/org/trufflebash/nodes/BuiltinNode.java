package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.state.Shell;

/** A call of a builtin. Subclasses specialise the common calls of hot builtins and leave the rest to {@link #run}. */
public class BuiltinNode extends ShellNode {
    private final BuiltinCommand builtin;

    @CompilationFinal
    private boolean generalSeen;

    public BuiltinNode(BuiltinCommand builtin) {
        this.builtin = builtin;
    }

    public int execute(Shell shell, Object[] words) {
        return run(shell, words);
    }

    /** Runs the general implementation from behind a fast path, and stays out of compiled code until it is needed. */
    protected final int runRarely(Shell shell, Object[] words) {
        if (!generalSeen) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            generalSeen = true;
        }
        return run(shell, words);
    }

    /** Runs the builtin's one general implementation. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    protected final int run(Shell shell, Object[] words) {
        return builtin.run(shell, words);
    }
}
