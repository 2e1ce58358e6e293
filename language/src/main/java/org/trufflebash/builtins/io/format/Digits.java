package org.trufflebash.builtins.io.format;

/** A number as text, with the zeros that its precision asks for only counted, since they can be billions. */
record Digits(String head, int zeros, String tail) {
    static Digits of(String text) {
        return new Digits(text, 0, "");
    }

    long length() {
        return (long) head.length() + zeros + tail.length();
    }

    void appendTo(Result out) {
        out.text().append(head);
        out.pad('0', zeros);
        out.text().append(tail);
    }
}
