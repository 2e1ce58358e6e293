package org.trufflebash.nodes.command;

import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Span;

/** What is known about a command from where it stands. */
public enum StatusUse {
    PLAIN,
    /** Its status is tested, so that it may fail under {@code set -e}. */
    TESTED,
    /** Nothing follows it in its process. */
    LAST,
    /** It follows {@code !}. */
    NEGATED,
    /** It is all that a process was forked for, so only the parent looks at its status. */
    FORKED,
    /** It runs in the place of a command that has begun, and that will look at its status. */
    REPLACING;

    /** Returns the position of a command inside this one that is not known to come last. */
    public StatusUse earlier() {
        return this == TESTED ? this : PLAIN;
    }

    /** Tells whether a program that runs here may replace the process. */
    boolean isLastAct() {
        return this == LAST || this == FORKED;
    }

    /** Returns what a failure sets off here, if anything. */
    @Nullable
    FailureCheck check(Command command) {
        Command last = command;
        if (command instanceof Command.Pipeline pipeline) {
            for (Command stage : pipeline.stages()) {
                last = stage instanceof Command.Simple || stage instanceof Command.Subshell ? stage : last;
            }
        }
        return check(last.span(), command instanceof Command.Simple);
    }

    @Nullable
    FailureCheck check(Span span, boolean simple) {
        return this == PLAIN || this == LAST ? new FailureCheck(span.line(), simple) : null;
    }
}
