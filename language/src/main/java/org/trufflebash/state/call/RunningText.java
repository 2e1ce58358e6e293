package org.trufflebash.state.call;

import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Command;

/** A call of {@code eval} or {@code source} that has not ended yet. */
public final class RunningText {
    private final String builtin;
    private final int depth;
    private final int mark;
    private final @Nullable Command outermostCall;
    private @Nullable Command opening;

    /** {@code mark} is that of the redirections in force, and {@code call} is the command that runs the text. */
    public RunningText(@Nullable RunningText outer, String builtin, int mark, @Nullable Command call) {
        this.builtin = builtin;
        this.mark = mark;
        depth = outer == null ? 1 : outer.depth + 1;
        outermostCall = outer == null ? call : outer.outermostCall;
    }

    public String builtin() {
        return builtin;
    }

    /** Returns how many texts the shell has running, up to and with this one. */
    public int depth() {
        return depth;
    }

    public int mark() {
        return mark;
    }

    /** Returns the command that runs the first of those. */
    public @Nullable Command outermostCall() {
        return outermostCall;
    }

    /** Returns the simple command that the text starts with, if it starts with one. */
    public @Nullable Command opening() {
        return opening;
    }

    public void setOpening(@Nullable Command opening) {
        this.opening = opening;
    }
}
