package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.text.Text;

/**
 * The command around the cursor, as completion sees it.
 *
 * @param text the command from its name on, which is {@code COMP_LINE}
 * @param point the offset of the cursor in that text
 * @param words the text split at the word breaks, which is {@code COMP_WORDS}
 * @param word what is to be completed: the text from the last break or open quote to the cursor
 * @param quote the quote that is open at the cursor, or NUL
 * @param initial whether the word names the command
 * @param type {@code COMP_TYPE}, which is 0 for {@code compgen}
 * @param key {@code COMP_KEY}
 */
public record CommandLine(
        String text,
        int point,
        List<String> words,
        int wordIndex,
        String command,
        String word,
        char quote,
        boolean initial,
        int type,
        int key) {
    public static final String DEFAULT_BREAKS = " \t\n\"'@><=;|&(:";

    private static final String SEPARATORS = ";|&(`\n";
    private static final List<String> COMMAND_PREFIXES =
            List.of("!", "{", "if", "then", "elif", "else", "while", "until", "do");

    public static CommandLine forCompgen(String word) {
        return new CommandLine("", 0, List.of(), -1, "compgen", word, '\0', false, 0, 0);
    }

    static CommandLine parse(String line, int cursor, String breaks, int type, int key) {
        String mask = mask(line.substring(0, cursor));
        char quote = openQuote(mask);
        int wordStart = quote != 0 ? mask.lastIndexOf(quote) + 1 : wordStart(mask, breaks);
        int start = commandStart(mask, wordStart);
        String whole = mask(line);
        int end = cursor;
        while (end < line.length() && !isSeparator(whole, end)) {
            end++;
        }
        List<String> words = new ArrayList<>();
        int index = split(line.substring(start, end), whole.substring(start, end), cursor - start, breaks, words);
        int nameEnd = tokenEnd(whole.substring(0, end), start);
        boolean initial = wordStart <= start + (quote == 0 ? 0 : 1);
        return new CommandLine(
                line.substring(start, end),
                cursor - start,
                words,
                index,
                line.substring(start, nameEnd),
                line.substring(wordStart, cursor),
                quote,
                initial,
                type,
                key);
    }

    CommandLine withCommand(String name) {
        return new CommandLine(text, point, words, wordIndex, name, word, quote, initial, type, key);
    }

    String previousWord() {
        return wordIndex > 0 ? words.get(wordIndex - 1) : "";
    }

    boolean isQuoted() {
        return quote != 0 || word.chars().anyMatch(c -> c == '\\' || c == '\'' || c == '"');
    }

    /** Replaces all that is quoted by dots, and the quotes too unless they are still open. */
    private static String mask(String line) {
        StringBuilder mask = new StringBuilder();
        int i = 0;
        while (i < line.length()) {
            char c = line.charAt(i);
            boolean quoting =
                    c == '\\' || c == '\'' || c == '"' || line.startsWith("$(", i) || line.startsWith("${", i);
            // The added blank tells what ends with the line from what is not closed.
            int end = quoting ? Fragments.skip(line + " ", i) : i + 1;
            if (!quoting || (end > line.length() && c == '$')) {
                mask.append(c);
            } else if (end > line.length() && c != '\\') {
                mask.append(c).repeat('.', line.length() - i - 1);
            } else {
                mask.repeat('.', Math.min(end, line.length()) - i);
            }
            i = mask.length();
        }
        return mask.toString();
    }

    private static char openQuote(String mask) {
        return mask.indexOf('\'') >= 0 ? '\'' : mask.indexOf('"') >= 0 ? '"' : 0;
    }

    private static int wordStart(String mask, String breaks) {
        int start = mask.length();
        while (start > 0 && breaks.indexOf(mask.charAt(start - 1)) < 0 && mask.charAt(start - 1) != '`') {
            start--;
        }
        return mask.startsWith("@", start - 1) ? start - 1 : start;
    }

    private static boolean isSeparator(String mask, int offset) {
        boolean inRedirection = mask.startsWith(">", offset - 1) || mask.startsWith("<&", offset - 1);
        return SEPARATORS.indexOf(mask.charAt(offset)) >= 0 && (mask.charAt(offset) == '(' || !inRedirection);
    }

    /** Returns the offset of the command's name, after any assignments and reserved words. */
    private static int commandStart(String mask, int wordStart) {
        int start = wordStart;
        while (start > 0 && !isSeparator(mask, start - 1)) {
            start--;
        }
        while (true) {
            while (start < wordStart && isBlank(mask.charAt(start))) {
                start++;
            }
            int end = tokenEnd(mask, start);
            String token = mask.substring(start, end);
            int equals = token.indexOf('=');
            boolean prefix =
                    COMMAND_PREFIXES.contains(token) || (equals > 0 && Text.isName(token.substring(0, equals)));
            if (end >= wordStart || !prefix) {
                return start;
            }
            start = end;
        }
    }

    private static int tokenEnd(String mask, int start) {
        int end = start;
        while (end < mask.length() && !isBlank(mask.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Splits a command so that each run of break characters is a word too, and returns the index at the cursor. */
    private static int split(String text, String mask, int cursor, String breaks, List<String> words) {
        int index = -1;
        int start = 0;
        while (start < text.length()) {
            int end = start + 1;
            if (!isBlank(mask.charAt(start))) {
                boolean separator = isBreak(mask.charAt(start), breaks);
                while (end < text.length()
                        && !isBlank(mask.charAt(end))
                        && isBreak(mask.charAt(end), breaks) == separator) {
                    end++;
                }
                if (index < 0 && cursor < start) {
                    index = words.size();
                    words.add("");
                }
                index = index < 0 && cursor <= end ? words.size() : index;
                words.add(text.substring(start, end));
            }
            start = end;
        }
        if (index < 0) {
            words.add("");
        }
        return index < 0 ? words.size() - 1 : index;
    }

    private static boolean isBreak(char c, String breaks) {
        return c != '\'' && c != '"' && breaks.indexOf(c) >= 0;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\n';
    }

    /** Tells whether the word is the value of an assignment that no command's name comes before. */
    boolean isAssignedValue() {
        int equals = command.indexOf('=');
        return equals > 0
                && equals < point
                && point <= command.length()
                && Text.isName(command.substring(0, equals).replace("+", ""));
    }
}
