package org.trufflebash.nodes;

import org.trufflebash.state.Shell;

/** One site's call of a builtin. */
public abstract class BuiltinNode extends ShellNode {
    /** Runs the builtin, reports its errors, and returns its status. {@code words} start with its name. */
    public abstract int execute(Shell shell, Object[] words);
}
