package org.trufflebash.text;

/** The case changes of {@code ${v^}}, {@code ${v,}} and {@code ${v~}}, character by character. */
public enum LetterCase {
    UPPER,
    LOWER,
    TOGGLE;

    public String apply(String text, Encoding encoding) {
        StringBuilder changed = new StringBuilder(text.length());
        for (int offset = 0; offset < text.length(); offset += encoding.width(text, offset)) {
            int codePoint = encoding.codePointAt(text, offset);
            int other = apply(codePoint, encoding);
            if (other < 0x80 || encoding.isUtf8()) {
                Encoding.append(changed, other);
            } else if (other == codePoint || encoding.encode(other).isEmpty()) {
                changed.append(text, offset, offset + encoding.width(text, offset));
            } else {
                changed.append(encoding.encode(other));
            }
        }
        return changed.toString();
    }

    public String applyToFirst(String text, Encoding encoding) {
        int end = encoding.advance(text, 0, 1);
        return apply(text.substring(0, end), encoding).concat(text.substring(end));
    }

    private int apply(int codePoint, Encoding encoding) {
        boolean raise = this == UPPER || (this == TOGGLE && !Character.isUpperCase(codePoint));
        return raise ? encoding.toUpperCase(codePoint) : encoding.toLowerCase(codePoint);
    }
}
