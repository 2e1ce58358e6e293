package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reserved words. */
public final class Keywords {
    /** All of them, in the order in which {@code compgen -k} lists them. */
    public static final List<String> ALL;

    /** Each command's first word is looked up, and few get past their first byte. */
    private static final FixedToken[][] BY_INITIAL = new FixedToken[256][0];

    static {
        List<String> all = new ArrayList<>();
        for (FixedToken token : FixedToken.values()) {
            if (token.isReservedWord()) {
                all.add(token.text());
                char initial = token.text().charAt(0);
                int count = BY_INITIAL[initial].length;
                BY_INITIAL[initial] = Arrays.copyOf(BY_INITIAL[initial], count + 1);
                BY_INITIAL[initial][count] = token;
            }
        }
        ALL = List.copyOf(all);
    }

    private Keywords() {}

    public static boolean isReserved(String word) {
        return find(word) != null;
    }

    static @Nullable FixedToken find(String word) {
        if (word.isEmpty()) {
            return null;
        }
        for (FixedToken token : BY_INITIAL[word.charAt(0) & 0xFF]) {
            if (token.text().length() == word.length() && token.text().equals(word)) {
                return token;
            }
        }
        return null;
    }
}
