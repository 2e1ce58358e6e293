package org.trufflebash.nodes.pattern;

import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** A word that is a pattern. */
public abstract class PatternNode extends ShellNode {
    /** Expands the word and returns the compiled pattern. */
    public abstract Glob execute(Shell shell);

    /** Expands the word and tells whether all of the text matches. */
    public abstract boolean matches(Shell shell, String text);

    /** Like {@link #matches}, for a value that may still be a number. */
    public boolean matchesValue(Shell shell, Object value) {
        return matches(shell, Values.text(value));
    }

    /** Tells whether a text with this first byte can match while case matters, as far as that is known in advance. */
    public boolean mayStartWith(char first) {
        return true;
    }

    /** Returns the only text that matches while case matters, if that is known in advance. */
    public @Nullable String literal() {
        return null;
    }

    /** Tells whether the first {@link TextTail#HEAD} characters of a longer text are known to decide a match. */
    public abstract boolean isDecidedByHead();
}
