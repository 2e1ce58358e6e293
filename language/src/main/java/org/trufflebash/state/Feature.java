package org.trufflebash.state;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * Something that most scripts do without, such as an option or a kind of trap. Until a shell first uses it, compiled code
 * has no check for it. From then on the code checks each shell's own state, which costs the others a few loads.
 */
public final class Feature {
    private final Assumption unused = Assumption.create("unused feature");

    /** Call this before the use takes effect. */
    public void noteUse() {
        if (unused.isValid()) {
            invalidate();
        }
    }

    /** Tells whether the check can be left out. Only compiled code asks, as in the interpreter this costs as much. */
    public boolean isRuledOut() {
        return CompilerDirectives.isPartialEvaluationConstant(this) && unused.isValid();
    }

    @TruffleBoundary
    private void invalidate() {
        unused.invalidate();
    }
}
