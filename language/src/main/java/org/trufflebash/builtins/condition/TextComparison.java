package org.trufflebash.builtins.condition;

import org.jspecify.annotations.Nullable;

/** The operators of {@code test} that compare text. Unlike those of {@code [[ ]]}, they order by bytes. */
enum TextComparison {
    EQUAL,
    NOT_EQUAL,
    BEFORE,
    AFTER;

    static @Nullable TextComparison of(String word) {
        return switch (word) {
            case "=", "==" -> EQUAL;
            case "!=" -> NOT_EQUAL;
            case "<" -> BEFORE;
            case ">" -> AFTER;
            default -> null;
        };
    }

    boolean test(String left, String right) {
        int order = left.compareTo(right);
        return switch (this) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case BEFORE -> order < 0;
            case AFTER -> order > 0;
        };
    }
}
