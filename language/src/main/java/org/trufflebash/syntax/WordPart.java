package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a {@link Word}. */
public sealed interface WordPart {
    /** Unquoted text, in which pattern characters, and {@code &} in a replacement, are active. */
    record Literal(String text) implements WordPart {}

    /**
     * Text that stands for itself, possibly empty: from single quotes, a backslash or {@code $'..'}, and all text read
     * as in double quotes, which includes here-documents, arithmetic and the operand of {@code "${v:-text}"}.
     */
    record Quoted(String text) implements WordPart {}

    /** {@code ".."}, or {@code $".."} if translated. {@code raw} is the text between the quotes. */
    record DoubleQuoted(List<WordPart> parts, boolean translated, String raw) implements WordPart {}

    /**
     * What stands between brackets in arithmetic. It is expanded as a word, to text that is not expanded again. Up to
     * level 51, {@code raw} is expanded like the text around it, which is {@code quoted} or not.
     */
    record Bracketed(List<WordPart> parts, String raw, boolean quoted) implements WordPart {}

    /** {@code ~prefix}. It stays as written if the prefix names no directory. */
    record Tilde(String prefix) implements WordPart {}

    /**
     * {@code $name} or {@code ${name..}}.
     *
     * @param name a variable name, digits, or one of {@code @*#?-$!}
     * @param indirect whether the value names the parameter to expand; false for the keys and names operators
     * @param raw the whole expansion, from its dollar sign
     */
    record Parameter(
            String name,
            boolean indirect,
            @Nullable Subscript subscript,
            @Nullable ParameterOperator operator,
            String raw)
            implements WordPart {
        public boolean braced() {
            return raw.startsWith("${");
        }
    }

    /** An expansion that bash rejects only when it is reached, with a message like {@code ${a b}: bad substitution}. */
    record BadSubstitution(String message) implements WordPart {}

    /** A {@code $( )} in a here-document that does not parse, which bash finds out when it is reached. */
    record BadCommands(List<Diagnostic> problems) implements WordPart {}

    /** {@code $( )}. An empty body is an empty {@link Command.Sequence}. */
    record CommandSubstitution(Command body) implements WordPart {}

    /** A command substitution that is parsed when it runs: backquotes, with their escapes removed. */
    record Backquote(String text) implements WordPart {}

    /** <code>${ body; }</code>, or <code>${| body; }</code> if its value is that of {@code REPLY}. */
    record FunctionSubstitution(Command body, boolean reply) implements WordPart {}

    /** {@code <( )}, or {@code >( )} if the shell's side is for output. */
    record ProcessSubstitution(Command body, boolean output) implements WordPart {}

    /** {@code $(( ))} or {@code $[ ]}. The expression is read as in double quotes, with double quotes removed. */
    record ArithmeticExpansion(Word expression) implements WordPart {}
}
