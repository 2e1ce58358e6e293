package org.trufflebash.nodes;

import org.trufflebash.state.Shell;

/** A builtin as the interpreter sees it. */
public interface BuiltinCommand {
    String name();

    /** Returns the synopsis, which starts with the name. */
    String usage();

    /** Tells whether POSIX calls it special: in POSIX mode it is found before functions and its errors are fatal. */
    boolean isSpecial();

    /** Runs the builtin, reports its errors, and returns its status. {@code words} start with its name. */
    int run(Shell shell, Object[] words);

    /** Returns the node for one call site. */
    BuiltinNode createNode();
}
