package org.trufflebash.nodes;

import org.trufflebash.state.Shell;

/** A builtin as the interpreter sees it. */
public interface BuiltinCommand {
    String name();

    /** Returns the synopsis, which starts with the name. */
    String usage();

    /** Tells whether POSIX calls it special: in POSIX mode it is found before functions and its errors are fatal. */
    boolean isSpecial();

    /** Tells whether what it assigns to a name in its own prefix, as in {@code x=1 let x++}, outlasts the command.
     * Of the other builtins that assign, {@code read} and its kin keep a scope of their own, and declarations have rules. */
    default boolean writesThroughPrefix() {
        return false;
    }

    /** Tells whether it runs its operands as a command, which then has the prefix. */
    default boolean delegates() {
        return false;
    }

    /** Runs the builtin, reports its errors, and returns its status. {@code words} start with its name. */
    int run(Shell shell, Object[] words);

    /** Returns the node for one call site. */
    BuiltinNode createNode();
}
