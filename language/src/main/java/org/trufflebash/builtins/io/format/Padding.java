package org.trufflebash.builtins.io.format;

/** The flags, width and precision of a conversion, and the padding that follows from them. */
record Padding(int flags, int width, int precision) {
    /** The flag characters, in the order of their bits. */
    static final String FLAG_CHARACTERS = "-+ #0'";

    static final int LEFT = 1;
    static final int PLUS = 2;
    static final int SPACE = 4;
    static final int ALTERNATE = 8;
    static final int ZEROS = 16;
    static final int GROUPED = 32;
    static final int NO_PRECISION = -1;

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Tells whether the value is printed as it is. */
    boolean isPlain() {
        return flags == 0 && width == 0 && precision == NO_PRECISION;
    }

    /** Applies a width from an argument, where a negative one means left alignment. */
    Padding withWidth(int signedWidth) {
        return new Padding(signedWidth < 0 ? flags | LEFT : flags, Math.abs(signedWidth), precision);
    }

    Padding withPrecision(int newPrecision) {
        return new Padding(flags, width, Math.max(newPrecision, NO_PRECISION));
    }

    String sign(boolean negative) {
        return negative ? "-" : has(PLUS) ? "+" : has(SPACE) ? " " : "";
    }

    String truncate(String text) {
        return precision == NO_PRECISION || precision >= text.length() ? text : text.substring(0, precision);
    }

    /** Pads text to the width, which like the precision counts bytes. */
    void appendText(Result out, String text) {
        appendNumber(out, "", Digits.of(text), false);
    }

    /** Pads a number to the width. Zeros, where they may be used, go between its prefix and its digits. */
    void appendNumber(Result out, String prefix, Digits digits, boolean zerosAllowed) {
        int padding = (int) Math.max(0, width - prefix.length() - digits.length());
        boolean zeros = zerosAllowed && has(ZEROS) && !has(LEFT);
        out.pad(' ', has(LEFT) || zeros ? 0 : padding);
        out.text().append(prefix);
        out.pad('0', zeros ? padding : 0);
        digits.appendTo(out);
        out.pad(' ', has(LEFT) ? padding : 0);
    }
}
