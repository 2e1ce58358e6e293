package org.trufflebash.nodes.pattern;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;

/** A word that is a pattern. */
public abstract class PatternNode extends ShellNode {
    /** Expands the word and returns the compiled pattern. */
    public abstract Glob execute(Shell shell);

    /** Expands the word and tells whether all of the text matches. */
    public boolean matches(Shell shell, String text) {
        return matches(execute(shell), text);
    }

    /** Returns the only text that matches while case matters, if that is known in advance. */
    public @Nullable String literal() {
        return null;
    }

    @TruffleBoundary
    static boolean matches(Glob glob, String text) {
        return glob.matches(text);
    }
}
