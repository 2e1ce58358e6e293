package org.trufflebash.history;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.text.Text;

/** One reference to history: an event, then perhaps a word designator and modifiers, as in {@code !cp:2:h}. */
final class HistoryReference {
    private static final String WORD_SIGNS = "^$*%";
    private static final int NO_NUMBER = -1;
    private static final int LARGEST_NUMBER = 100_000_000;

    private final History history;
    private final int events;
    private final String line;
    private final int start;
    private final char quote;
    private int offset;
    private boolean printOnly;

    HistoryReference(History history, boolean continued, String line, int start, char quote) {
        events = history.size() - (continued ? 1 : 0);
        this.history = history;
        this.line = line;
        this.start = start;
        this.quote = quote;
        this.offset = start + 1;
    }

    /** Returns the text that it stands for, given the line so far. */
    String resolve(String before) {
        String event = accept('#') ? before : event();
        if (event == null) {
            throw error(start, "event not found");
        }
        return modified(words(event));
    }

    int end() {
        return offset;
    }

    boolean isPrintOnly() {
        return printOnly;
    }

    private @Nullable String event() {
        if (accept(line.charAt(start)) || peek() == ':' || WORD_SIGNS.indexOf(peek()) >= 0) {
            return entry(events - 1);
        }
        if (peek() == '-' && Text.isDigit(at(offset + 1))) {
            offset++;
            return entry(events - number());
        }
        if (Text.isDigit(peek())) {
            return entry(number() - history.base());
        }
        return accept('?') ? containing(delimited('?')) : startingWith(prefix());
    }

    private @Nullable String entry(int index) {
        return index >= 0 && index < events ? history.text(index) : null;
    }

    private String prefix() {
        int first = offset;
        while (peek() != 0 && peek() != quote && !HistoryWords.isDelimiter(peek())) {
            if (peek() == ':' || WORD_SIGNS.indexOf(peek()) >= 0 || (peek() == '-' && offset > first)) {
                break;
            }
            offset++;
        }
        return line.substring(first, offset);
    }

    private @Nullable String startingWith(String prefix) {
        for (int i = events - 1; i >= 0 && !prefix.isEmpty(); i--) {
            if (history.text(i).startsWith(prefix)) {
                return history.text(i);
            }
        }
        return null;
    }

    private @Nullable String containing(String given) {
        Substitution memory = history.substitution();
        String search = given.isEmpty() ? memory.search() : given;
        for (int i = events - 1; i >= 0 && !search.isEmpty(); i--) {
            String text = history.text(i);
            if (text.contains(search)) {
                String found = "";
                for (String word : HistoryWords.split(text)) {
                    found = word.contains(search) ? word : found;
                }
                history.setSubstitution(new Substitution(memory.old(), memory.replacement(), search, found));
                return text;
            }
        }
        return null;
    }

    private String words(String event) {
        int first = offset;
        boolean colon = peek() == ':';
        char sign = at(colon ? offset + 1 : offset);
        if (sign != '-' && WORD_SIGNS.indexOf(sign) < 0 && !(colon && Text.isDigit(sign))) {
            return event;
        }
        accept(':');
        List<String> words = HistoryWords.split(event);
        if (accept('%')) {
            return history.substitution().foundWord();
        }
        if (accept('*')) {
            return String.join(" ", words.subList(Math.min(1, words.size()), words.size()));
        }
        if (accept('$')) {
            return words.isEmpty() ? event : words.getLast();
        }
        int from = accept('^') ? 1 : Math.max(0, number());
        int to = rangeEnd(from, words.size() - 1);
        if (from >= words.size() || to >= words.size() || to < from - 1) {
            throw error(first, "bad word specifier");
        }
        return String.join(" ", words.subList(from, to + 1));
    }

    private int rangeEnd(int from, int last) {
        if (accept('*')) {
            return last;
        }
        if (!accept('-')) {
            return from;
        }
        if (accept('$')) {
            return last;
        }
        int to = accept('^') ? 1 : number();
        return to == NO_NUMBER ? last - 1 : to < from ? Integer.MAX_VALUE : to;
    }

    private String modified(String selected) {
        String text = selected;
        char quoting = 0;
        while (peek() == ':') {
            int first = offset++;
            char scope = accept('g') || accept('a') ? 'g' : accept('G') ? 'G' : 0;
            char letter = peek();
            offset = Math.min(line.length(), offset + 1);
            switch (letter) {
                case 'p' -> printOnly = true;
                case 'q', 'x' -> quoting = letter;
                case 'h', 't', 'r', 'e' -> text = pathPart(text, letter);
                case 's', '&' -> text = substituted(text, letter == 's', scope, first);
                default -> throw error(letter == 0 ? offset : offset - 1, "unrecognized history modifier");
            }
        }
        if (quoting == 0) {
            return text;
        }
        Checkpoint.reserve(text.length());
        String quoted = "'" + text.replace("'", "'\\''") + "'";
        return quoting == 'q' ? quoted : quoted.replace(" ", "' '").replace("\t", "'\t'");
    }

    private static String pathPart(String text, char letter) {
        int mark = text.lastIndexOf(letter == 'h' || letter == 't' ? '/' : '.');
        if (mark < 0) {
            return text;
        }
        return letter == 't'
                ? text.substring(mark + 1)
                : letter == 'e' ? text.substring(mark) : text.substring(0, mark);
    }

    private String substituted(String text, boolean fresh, char scope, int first) {
        if (fresh && peek() != 0) {
            readSubstitution(line.charAt(offset++));
        }
        String old = history.substitution().old();
        String replacement = history.substitution().replacement();
        if (old.isEmpty()) {
            throw error(first, "no previous substitution");
        }
        if (!text.contains(old)) {
            throw error(first, "substitution failed");
        }
        if (scope != 'G') {
            Checkpoint.reserve(scope == 'g' ? growth(text, old, replacement) : 0);
            return scope == 'g' ? text.replace(old, replacement) : replaceFirst(text, old, replacement);
        }
        List<String> words = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            words.add(replaceFirst(word, old, replacement));
        }
        return String.join(" ", words);
    }

    private void readSubstitution(char delimiter) {
        Substitution memory = history.substitution();
        String given = delimited(delimiter);
        String old = !given.isEmpty() ? given : memory.old().isEmpty() ? memory.search() : memory.old();
        List<String> pieces = new ArrayList<>();
        for (String piece : delimited(delimiter).split("\\\\&", -1)) {
            Checkpoint.reserve(growth(piece, "&", old));
            pieces.add(piece.replace("&", old));
        }
        history.setSubstitution(new Substitution(old, String.join("&", pieces), memory.search(), memory.foundWord()));
    }

    private static long growth(String text, String old, String replacement) {
        long count = 0;
        for (int at = old.isEmpty() ? -1 : text.indexOf(old); at >= 0; at = text.indexOf(old, at + old.length())) {
            count++;
        }
        return count * replacement.length();
    }

    private static String replaceFirst(String text, String old, String replacement) {
        int at = text.indexOf(old);
        return at < 0 ? text : text.substring(0, at) + replacement + text.substring(at + old.length());
    }

    /** Reads up to and including a delimiter, which a backslash can quote and the end of the line can replace. */
    private String delimited(char delimiter) {
        StringBuilder text = new StringBuilder();
        while (offset < line.length() && !accept(delimiter)) {
            if (peek() == '\\' && at(offset + 1) == delimiter) {
                offset++;
            }
            text.append(line.charAt(offset++));
        }
        return text.toString();
    }

    private int number() {
        int value = Text.isDigit(peek()) ? 0 : NO_NUMBER;
        while (Text.isDigit(peek())) {
            value = Math.min(LARGEST_NUMBER, value * 10 + line.charAt(offset++) - '0');
        }
        return value;
    }

    private boolean accept(char expected) {
        boolean found = offset < line.length() && peek() == expected;
        if (found) {
            offset++;
        }
        return found;
    }

    private char peek() {
        return at(offset);
    }

    private char at(int index) {
        return index < line.length() ? line.charAt(index) : 0;
    }

    private ShellError error(int from, String problem) {
        return ShellError.expansion(line.substring(from, offset), problem);
    }
}
