package org.trufflebash.syntax;

import java.util.Map;
import org.trufflebash.text.Encoding;

/**
 * The state of a shell that changes how text is parsed. Equal options give equal trees.
 *
 * @param comments whether {@code #} starts a comment: false only when interactive without {@code interactive_comments}
 * @param aliases an unchanging map, empty when aliases are not expanded
 * @param compatibility the level of {@code BASH_COMPAT}
 */
public record ParserOptions(
        boolean extglob,
        boolean extquote,
        boolean posix,
        boolean comments,
        Encoding encoding,
        Map<String, String> aliases,
        int compatibility) {
    /** The compatibility level of bash 5.2 itself. */
    public static final int CURRENT_LEVEL = 52;

    /** The last level at which the quotes of the replacement in <code>"${v/a/'b'}"</code> are ordinary characters. */
    public static final int LAST_LEVEL_WITH_QUOTES_IN_REPLACEMENTS = 42;

    public static final ParserOptions DEFAULT =
            new ParserOptions(false, true, false, true, Encoding.UTF8, Map.of(), CURRENT_LEVEL);

    ParserOptions withoutAliases() {
        return new ParserOptions(extglob, extquote, posix, comments, encoding, Map.of(), compatibility);
    }

    /** Up to bash 5.1, patterns in a substitution were not parsed until it ran, when {@code extglob} may be on. */
    ParserOptions forSubstitution() {
        return compatibility > 51
                ? this
                : new ParserOptions(true, extquote, posix, comments, encoding, aliases, compatibility);
    }

    /** Tells whether the single quote in <code>"${v:-'}"</code> is an ordinary character. */
    boolean ignoresQuotesInOperands() {
        return posix && compatibility > 42;
    }

    /** Tells whether {@code time} before an option is the external command. */
    boolean yieldsTimeToCommand() {
        return posix && compatibility > 41;
    }

    /** Tells whether the quotes of the replacement in <code>"${v/a/'b'}"</code> are ordinary characters. */
    boolean keepsQuotesInReplacements() {
        return compatibility <= LAST_LEVEL_WITH_QUOTES_IN_REPLACEMENTS;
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
                && compatibility == that.compatibility
                && aliases.equals(that.aliases);
    }

    @Override
    public int hashCode() {
        return aliases.size() * 4 + (extglob ? 2 : 0) + (posix ? 1 : 0);
    }
}
