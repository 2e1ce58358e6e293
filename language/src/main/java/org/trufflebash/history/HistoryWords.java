package org.trufflebash.history;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.text.Text;

/** Splits a line into the words that history expansion counts. */
public final class HistoryWords {
    private static final String OPERATOR_CHARACTERS = ";&()|<>";
    private static final List<String> LONG_OPERATORS =
            List.of("<<<", "<<-", "<<", ">>", "&&", "||", ";;", ">&", "<&", "&>", ">|");

    private HistoryWords() {}

    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < line.length()) {
            if (isBlank(line.charAt(start))) {
                start++;
            } else if (line.charAt(start) == '#') {
                break;
            } else {
                int end = wordEnd(line, start);
                words.add(line.substring(start, end));
                start = end;
            }
        }
        return words;
    }

    static boolean isDelimiter(char c) {
        return isBlank(c) || OPERATOR_CHARACTERS.indexOf(c) >= 0;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\n';
    }

    private static int wordEnd(String line, int start) {
        int end = start;
        while (end < line.length() && Text.isDigit(line.charAt(end))) {
            end++;
        }
        boolean redirection = line.startsWith("<", end) || line.startsWith(">", end);
        if ((redirection && !line.startsWith("(", end + 1)) || (!redirection && isDelimiter(line.charAt(start)))) {
            return operatorEnd(line, end);
        }
        while (end < line.length()) {
            if ("<>$!@?+*".indexOf(line.charAt(end)) >= 0 && line.startsWith("(", end + 1)) {
                end = groupEnd(line, end + 1);
            } else if (isDelimiter(line.charAt(end))) {
                break;
            } else {
                end = Fragments.skip(line, end);
            }
        }
        return end;
    }

    private static int groupEnd(String line, int open) {
        int depth = 0;
        int end = open;
        do {
            depth += line.charAt(end) == '(' ? 1 : line.charAt(end) == ')' ? -1 : 0;
            end++;
        } while (depth > 0 && end < line.length());
        return end;
    }

    private static int operatorEnd(String line, int start) {
        for (String operator : LONG_OPERATORS) {
            if (line.startsWith(operator, start)) {
                int end = start + operator.length();
                boolean duplicates = operator.equals(">&") || operator.equals("<&");
                while (duplicates && end < line.length() && "0123456789-".indexOf(line.charAt(end)) >= 0) {
                    end++;
                }
                return end;
            }
        }
        return start + 1;
    }
}
