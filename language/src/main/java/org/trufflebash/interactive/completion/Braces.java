package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trufflebash.text.Encoding;

/** Writes sorted words as one brace expansion, with each common beginning written once. */
final class Braces {
    private Braces() {}

    static String join(List<String> words, Encoding encoding) {
        String first = words.getFirst();
        if (words.size() == 1) {
            return first;
        }
        int common = 0;
        while (common < first.length()
                && words.getLast().startsWith(first.substring(0, next(first, common, encoding)))) {
            common = next(first, common, encoding);
        }
        Map<String, List<String>> branches = new LinkedHashMap<>();
        for (String word : words) {
            String rest = word.substring(Math.min(common, word.length()));
            String head = rest.isEmpty() ? "" : rest.substring(0, next(rest, 0, encoding));
            branches.computeIfAbsent(head, _ -> new ArrayList<>()).add(rest);
        }
        return branches.values().stream()
                .map(branch -> join(branch, encoding))
                .collect(Collectors.joining(",", first.substring(0, common) + "{", "}"));
    }

    /** A backslash stays with what it quotes. */
    private static int next(String word, int offset, Encoding encoding) {
        return encoding.advance(word, offset, word.charAt(offset) == '\\' ? 2 : 1);
    }
}
