package org.trufflebash.state.option;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;

/**
 * Options that come back when a scope of variables closes, as a list that subshells share.
 *
 * @param byLocal whether {@code local -} saved them, and not {@code POSIXLY_CORRECT=1 command}
 */
public record SavedOptions(
        int scope,
        boolean byLocal,
        Options options,
        @Nullable SavedOptions next) {
    /** Returns the entry of a scope. */
    public @Nullable SavedOptions find(int wanted) {
        SavedOptions entry = this;
        while (entry != null && entry.scope != wanted) {
            entry = entry.next;
        }
        return entry;
    }

    /** Returns the list without the entry of a scope. */
    public @Nullable SavedOptions without(int closed) {
        return scope == closed
                ? next
                : new SavedOptions(scope, byLocal, options, next == null ? null : next.without(closed));
    }

    public void restore(Shell shell) {
        if (byLocal) {
            OptionEffects.restore(shell, options);
        } else {
            OptionEffects.restoreAfterPosixMode(shell, options);
        }
    }
}
