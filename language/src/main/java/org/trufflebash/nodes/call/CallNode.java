package org.trufflebash.nodes.call;

import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;

/** Runs a command's expanded words. */
public abstract class CallNode extends ShellNode {
    private final Dispatcher dispatcher;

    CallNode(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    /** With {@code lastAct}, nothing follows in this process, so a program may replace it. */
    public abstract int execute(Shell shell, Object[] words, boolean lastAct);

    /** Tells whether the name comes from an expansion, which may also give no word at all. */
    public abstract boolean hasDynamicName();

    public final Dispatcher dispatcher() {
        return dispatcher;
    }
}
