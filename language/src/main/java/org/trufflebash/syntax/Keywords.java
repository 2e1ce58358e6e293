package org.trufflebash.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The reserved words. */
public final class Keywords {
    /** All of them, in the order in which {@code compgen -k} lists them. */
    public static final List<String> ALL = List.of(
            "if",
            "then",
            "else",
            "elif",
            "fi",
            "case",
            "esac",
            "for",
            "select",
            "while",
            "until",
            "do",
            "done",
            "in",
            "function",
            "time",
            "{",
            "}",
            "!",
            "[[",
            "]]",
            "coproc");

    private static final Set<String> SET = new HashSet<>(ALL);

    private Keywords() {}

    public static boolean isReserved(String word) {
        return SET.contains(word);
    }

    /** Tells whether a reserved word or operator is the last token of a compound command. */
    static boolean endsCommand(String symbol) {
        return switch (symbol) {
            case "fi", "esac", "done", "}", "]]", ")" -> true;
            default -> false;
        };
    }
}
