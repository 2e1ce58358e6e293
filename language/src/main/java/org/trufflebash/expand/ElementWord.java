package org.trufflebash.expand;

/** An argument of {@code unset} written as {@code name[subscript]} without quotes, whose key is not expanded again. */
public record ElementWord(String text) {
    @Override
    public String toString() {
        return text;
    }
}
