package org.trufflebash.nodes;

import org.trufflebash.state.Shell;

/** Words that undergo all expansions, and so become any number of fields. */
public abstract class FieldsNode extends ShellNode {
    /** Returns the values of the fields, in an array that nobody may change. */
    public abstract Object[] execute(Shell shell);
}
