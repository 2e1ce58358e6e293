package org.trufflebash.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.RootNode;
import org.trufflebash.state.Shell;

/** What nodes need of their language for the sake of tools. */
public abstract class ShellLanguage<C> extends TruffleLanguage<C> {
    private static final int PATIENCE_ONCE_COMPILING_MILLIS = 10;

    private volatile boolean statementsWatched;
    private volatile boolean compiling;

    /** Tells whether a tool or a statement limit has ever watched the statements of this instance. */
    public final boolean areStatementsWatched() {
        return statementsWatched;
    }

    final void noteWatchedStatement() {
        statementsWatched = true;
    }

    /** Tells whether a debugger, a profiler or a statement limit can ever watch this instance's code. */
    public abstract boolean mayHaveTools();

    /** Returns how long a tree has to be {@linkplain Heat hot} to get a call target, or 0 if a few runs are enough. */
    final int patienceMillis() {
        return compiling ? Math.min(firstPatienceMillis(), PATIENCE_ONCE_COMPILING_MILLIS) : firstPatienceMillis();
    }

    /** Returns the patience for the first hot tree, which has to earn the start of the compiler too. */
    protected abstract int firstPatienceMillis();

    final void noteHotTree() {
        compiling = true;
    }

    /** Tells whether a debugger is attached to the current context. */
    protected abstract boolean isDebugged();

    /**
     * Returns the variables of a running piece of code.
     *
     * @param depth the depth of its function's scope, or 0 outside functions
     * @param arguments its positional parameters
     */
    protected abstract Object scope(Shell shell, int depth, Object[] arguments, RootNode root);
}
