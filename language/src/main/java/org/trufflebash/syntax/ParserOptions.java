package org.trufflebash.syntax;

import java.util.Map;
import org.trufflebash.text.Encoding;

/**
 * The state of a shell that changes how text is parsed. Equal options give equal trees.
 *
 * @param comments whether {@code #} starts a comment: false only when interactive without {@code interactive_comments}
 * @param aliases an unchanging map, empty when aliases are not expanded
 */
public record ParserOptions(
        boolean extglob,
        boolean extquote,
        boolean posix,
        boolean comments,
        Encoding encoding,
        Map<String, String> aliases) {
    public static final ParserOptions DEFAULT = new ParserOptions(false, true, false, true, Encoding.UTF8, Map.of());

    ParserOptions withoutAliases() {
        return new ParserOptions(extglob, extquote, posix, comments, encoding, Map.of());
    }

    // Written out because the generated methods are linked through method handles, which slows start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof ParserOptions that
                && extglob == that.extglob
                && extquote == that.extquote
                && posix == that.posix
                && comments == that.comments
                && encoding == that.encoding
                && aliases.equals(that.aliases);
    }

    @Override
    public int hashCode() {
        return aliases.size() * 4 + (extglob ? 2 : 0) + (posix ? 1 : 0);
    }
}
