package org.trufflebash.nodes.pattern;

import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;

/** A word that is a pattern. */
public abstract class PatternNode extends ShellNode {
    /** Expands the word and returns the compiled pattern. */
    public abstract Glob execute(Shell shell);

    /** Expands the word and tells whether all of the text matches. */
    public abstract boolean matches(Shell shell, String text);

    /** Returns the only text that matches while case matters, if that is known in advance. */
    public @Nullable String literal() {
        return null;
    }

    /** Tells whether the first {@link TextTail#HEAD} characters of a longer text are known to decide a match. */
    public abstract boolean isDecidedByHead();
}
