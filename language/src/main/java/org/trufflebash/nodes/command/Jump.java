package org.trufflebash.nodes.command;

import org.jspecify.annotations.Nullable;

/**
 * A way out of the commands around one. An exception takes microseconds to cross each Java frame, so where all nodes up
 * to the target know of jumps, the jump goes up as a negative result in place of a status. That is in {@code $?}.
 */
public enum Jump {
    RETURN("return"),
    BREAK("break"),
    CONTINUE("continue");

    /** The results that stand for jumps. */
    static final int RETURNING = -1;

    static final int BREAKING = -2;
    static final int CONTINUING = -3;

    private final String builtin;

    Jump(String builtin) {
        this.builtin = builtin;
    }

    /** Returns the jump that a builtin makes, if any. */
    public static @Nullable Jump of(@Nullable String name) {
        return RETURN.builtin.equals(name)
                ? RETURN
                : BREAK.builtin.equals(name) ? BREAK : CONTINUE.builtin.equals(name) ? CONTINUE : null;
    }

    public String builtin() {
        return builtin;
    }

    public static boolean isJump(int result) {
        return result < 0;
    }

    int result() {
        return this == RETURN ? RETURNING : this == BREAK ? BREAKING : CONTINUING;
    }

    /** The targets that a command can jump to without an exception. */
    public enum Reach {
        NONE,
        FUNCTION,
        LOOP,
        LOOP_AND_FUNCTION;

        /** Returns the reach of the body of a loop that has this one. */
        public Reach insideLoop() {
            return includes(RETURN) ? LOOP_AND_FUNCTION : LOOP;
        }

        public boolean includes(Jump jump) {
            return this == LOOP_AND_FUNCTION || this == (jump == RETURN ? FUNCTION : LOOP);
        }
    }
}
