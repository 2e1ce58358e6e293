package org.trufflebash.nodes.assign;

import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;

/** One assignment that changes the shell's variables. */
public abstract class AssignmentNode extends ShellNode {
    public abstract void execute(Shell shell, boolean traced);
}
