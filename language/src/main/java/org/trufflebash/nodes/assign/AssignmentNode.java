package org.trufflebash.nodes.assign;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.nodes.ShellNode;

/** One assignment that changes the shell's variables. */
public abstract class AssignmentNode extends ShellNode {
    public abstract void execute(VirtualFrame frame, boolean traced);
}
