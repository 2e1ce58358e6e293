package org.trufflebash.pattern;

/** Ends the parsing of a regular expression that glibc's {@code regcomp} rejects. */
final class MalformedRegexException extends Exception {
    private static final long serialVersionUID = 1;

    MalformedRegexException() {
        super(null, null, false, false);
    }

    static void require(boolean wellFormed) throws MalformedRegexException {
        if (!wellFormed) {
            throw new MalformedRegexException();
        }
    }
}
