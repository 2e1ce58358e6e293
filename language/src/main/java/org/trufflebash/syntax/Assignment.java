package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code name[subscript]+=value}. */
public record Assignment(String name, @Nullable Subscript subscript, boolean append, Value value, String raw) {
    /** What stands to the right of the equals sign. */
    public sealed interface Value {}

    /** A single word. */
    public record Scalar(Word word) implements Value {}

    /** {@code ( elements )}; {@code raw} includes the parentheses. */
    public record ArrayLiteral(List<Element> elements, String raw) implements Value {}

    /**
     * {@code value} or {@code [subscript]+=value} in an array literal.
     *
     * @param whole the element read as one ordinary word, which is the value itself if there is no subscript
     */
    public record Element(@Nullable Subscript subscript, boolean append, Word value, Word whole) {}
}
