package org.trufflebash.interactive.editor;

/**
 * How one line is to be read.
 *
 * @param initial the text that the line starts with
 * @param delimiter the key that ends the line in place of Enter, if it is not a newline
 * @param limit the number of characters at which the line ends by itself
 * @param silent whether what is typed stays hidden
 */
public record Request(String prompt, String initial, int delimiter, int limit, boolean silent) {
    public static Request of(String prompt, String initial) {
        return new Request(prompt, initial, '\n', Integer.MAX_VALUE, false);
    }
}
