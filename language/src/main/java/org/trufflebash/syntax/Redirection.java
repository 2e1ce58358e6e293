package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A redirection.
 *
 * @param descriptor the number before the operator, or else the operator's default
 * @param variable the text between the braces of <code>{name}&gt;file</code>, which may have a subscript
 * @param target the file, descriptor, here-string or here-document delimiter
 */
public record Redirection(
        int descriptor,
        @Nullable String variable,
        Operator operator,
        Word target,
        @Nullable HereDocument hereDocument) {
    /**
     * Tells whether a command's own redirections count as giving it input. They do if they read a file or text, on any
     * descriptor, or if they duplicate or close descriptor 0.
     */
    public static boolean givesInput(Command command) {
        List<Redirection> redirections = command instanceof Command.Simple simple
                ? simple.redirections()
                : command instanceof Command.Redirected redirected ? redirected.redirections() : List.of();
        for (Redirection redirection : redirections) {
            boolean input = switch (redirection.operator) {
                case INPUT, READ_WRITE, HERE_DOCUMENT, HERE_DOCUMENT_STRIPPED, HERE_STRING -> true;
                case DUPLICATE_INPUT, CLOSE -> redirection.descriptor == 0;
                default -> false;
            };
            if (input && redirection.variable == null) {
                return true;
            }
        }
        return false;
    }
    /** The kinds of redirection. */
    public enum Operator {
        INPUT("<", 0),
        OUTPUT(">", 1),
        APPEND(">>", 1),
        CLOBBER(">|", 1),
        READ_WRITE("<>", 0),
        OUTPUT_AND_ERROR("&>", 1),
        APPEND_OUTPUT_AND_ERROR("&>>", 1),
        HERE_DOCUMENT("<<", 0),
        HERE_DOCUMENT_STRIPPED("<<-", 0),
        HERE_STRING("<<<", 0),
        /** {@code <&word}, where the word may yet expand to a dash. */
        DUPLICATE_INPUT("<&", 0),
        /** {@code >&word}, where the word may yet expand to a dash or a file name. */
        DUPLICATE_OUTPUT(">&", 1),
        /** {@code <&word-}; the target lacks the dash. */
        MOVE_INPUT("<&", 0),
        /** {@code >&word-}; the target lacks the dash. */
        MOVE_OUTPUT(">&", 1),
        /** {@code >&-} or {@code <&-}. */
        CLOSE(">&", 1);

        private final String symbol;
        private final int defaultDescriptor;

        Operator(String symbol, int defaultDescriptor) {
            this.symbol = symbol;
            this.defaultDescriptor = defaultDescriptor;
        }

        public String symbol() {
            return symbol;
        }

        public int defaultDescriptor() {
            return defaultDescriptor;
        }
    }

    /** Tells whether it is written to assign: <code>{fd}&gt;f</code>, <code>&gt;${f:=x}</code> or {@code >$((i++))}. */
    public boolean mayAssign() {
        return (variable != null && operator != Operator.CLOSE)
                || Expansions.of(hereDocument != null ? hereDocument.body() : target)
                        .mayAssign();
    }
}
