package org.trufflebash.text;

/** The case changes of {@code ${v^}}, {@code ${v,}} and {@code ${v~}}, character by character. */
public enum LetterCase {
    UPPER,
    LOWER,
    TOGGLE;

    public String apply(String text, Encoding encoding) {
        StringBuilder changed = new StringBuilder(text.length());
        for (int offset = 0; offset < text.length(); offset += encoding.width(text, offset)) {
            Encoding.append(changed, apply(encoding.codePointAt(text, offset)));
        }
        return changed.toString();
    }

    public String applyToFirst(String text, Encoding encoding) {
        int end = encoding.advance(text, 0, 1);
        return apply(text.substring(0, end), encoding).concat(text.substring(end));
    }

    private int apply(int codePoint) {
        boolean raise = this == UPPER || (this == TOGGLE && !Character.isUpperCase(codePoint));
        return raise ? Character.toUpperCase(codePoint) : Character.toLowerCase(codePoint);
    }
}
