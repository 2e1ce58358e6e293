package org.trufflebash.syntax;

import java.util.List;

/** Counts how deep the parser is in nested constructs, so that absurd input is an error and not a full stack. */
final class Nesting {
    static final String TOO_DEEP = "syntax error: nested too deeply";

    /** A level such as {@code "$(..)"} is up to three constructs, and a thousand such levels must work. */
    private static final int LIMIT = 4000;

    private int depth;
    private int substitutions;

    static SyntaxError tooDeep(int line) {
        Diagnostic message = new Diagnostic(line, TOO_DEEP);
        return new SyntaxError(SyntaxError.Kind.GRAMMAR, List.of(message), false);
    }

    void enter(int line) {
        if (++depth > LIMIT) {
            throw tooDeep(line);
        }
    }

    /** Refuses brackets that a scan only counts, because each level of {@code (((a) ) )} is scanned again. */
    void allow(int levels, int line) {
        if (depth + levels > LIMIT) {
            depth += levels;
            throw tooDeep(line);
        }
    }

    void leave() {
        depth--;
    }

    boolean isExceeded() {
        return depth > LIMIT;
    }

    /** Counts a command substitution, and returns how many there have been. */
    int countSubstitution() {
        return ++substitutions;
    }

    int substitutionCount() {
        return substitutions;
    }

    int depth() {
        return depth;
    }

    /** Returns to an earlier depth after an error. */
    void unwindTo(int earlier) {
        depth = earlier;
    }
}
