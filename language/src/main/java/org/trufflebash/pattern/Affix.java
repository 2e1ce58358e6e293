package org.trufflebash.pattern;

import org.trufflebash.text.Encoding;

/** Where a literal has to be in a text, for a pattern that has nothing else but a star on either side. */
public enum Affix {
    WHOLE,
    PREFIX,
    SUFFIX,
    INFIX;

    public static Affix of(boolean starBefore, boolean starAfter) {
        if (starAfter) {
            return starBefore ? INFIX : PREFIX;
        }
        return starBefore ? SUFFIX : WHOLE;
    }

    public Glob glob(String literal) {
        if (this == WHOLE || this == PREFIX) {
            return this == WHOLE ? new LiteralGlob(literal) : new PrefixGlob(literal);
        }
        return this == SUFFIX ? new SuffixGlob(literal) : new InfixGlob(literal);
    }

    public boolean matches(String literal, String text) {
        if (this == WHOLE || this == PREFIX) {
            return this == WHOLE ? text.equals(literal) : text.startsWith(literal);
        }
        return this == SUFFIX ? text.endsWith(literal) : Literals.first(text, literal, 0) >= 0;
    }

    /** Returns the pattern as it would be written. */
    public String pattern(String literal, Encoding encoding) {
        return around(Glob.escape(literal, encoding));
    }

    /** Puts the stars around a pattern. */
    public String around(String middle) {
        return (this == SUFFIX || this == INFIX ? "*" : "") + middle + (this == PREFIX || this == INFIX ? "*" : "");
    }
}
