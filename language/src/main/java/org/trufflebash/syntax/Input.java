package org.trufflebash.syntax;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Encoding;

/** The characters being parsed: a line of the source at a time, with the text of aliases stacked on top. */
final class Input {
    static final int END = -1;

    /** Text that is interrupted by {@code alias}, or by text that was put back if that is null. */
    private record Suspended(
            String text,
            int position,
            @Nullable String alias,
            Ending ending,
            @Nullable Suspended outer) {}

    /** How inserted text ends. */
    private enum Ending {
        PLAIN,
        /** With a blank of the alias's own, which makes the next word a candidate too. */
        BLANK,
        /** With a blank that was added to end its last word, and that is left out of a quotation. */
        PADDED
    }

    private final @Nullable LineSource lines;
    private final String source;
    private final @Nullable Span fixedSpan;
    private final Nesting nesting;
    private Findings findings = new Findings();

    private Encoding encoding = Encoding.UTF8;

    /** The line or alias being read, masked so that no byte inside a character is taken for syntax. */
    private String text = "";

    private int position;
    private @Nullable Suspended suspended;
    private int lineOffset;
    private int nextOffset;
    private int lineNumber;
    private boolean ended;

    private boolean endsInBackslash;
    private boolean afterBlankAlias;

    private @Nullable BiConsumer<Token, TokenContext> observer;
    private LineSource.Context context = LineSource.Context.START;

    private Input(@Nullable LineSource lines, String source, int offset, int line, @Nullable Span span, Nesting depth) {
        this.lines = lines;
        this.source = source;
        this.lineOffset = offset;
        this.nextOffset = offset;
        this.lineNumber = line - 1;
        this.fixedSpan = span;
        this.nesting = depth;
    }

    static Input of(String source, int offset, int line) {
        return new Input(null, source, offset, line, null, new Nesting());
    }

    static Input of(LineSource lines, int line) {
        return new Input(lines, "", 0, line, null, new Nesting());
    }

    /** Reads text that is not in the source as such, so that all it holds has the offsets of {@code span}. */
    static Input within(Span span, String text, int offset, Nesting nesting) {
        return new Input(null, text, offset, span.line(), span, nesting);
    }

    /** Sets the encoding of the lines that are read from now on. */
    void setEncoding(Encoding encoding) {
        this.encoding = encoding;
    }

    /** Returns the next character without consuming it. */
    int peekRaw() {
        while (position == text.length() || (suspended != null && isAtQuotedPadding(suspended))) {
            if (suspended != null) {
                resume(suspended);
            } else if (!nextLine()) {
                return END;
            }
        }
        return text.charAt(position);
    }

    /** Returns the next character that is not part of a line continuation, without consuming it. */
    int peek() {
        if (position < text.length() && suspended == null && text.charAt(position) != '\\') {
            return text.charAt(position);
        }
        return peekPastContinuations();
    }

    /** Removes the escaped newlines after the next character, so that {@link #peekSecond} sees past them. */
    void joinAfterNext() {
        if (text.startsWith("\\\n", position + 1)) {
            String next = String.valueOf((char) read());
            putBack(peek() == END ? next : next + (char) read());
        }
    }

    private int peekPastContinuations() {
        int c = peekRaw();
        while (c == '\\' && text.startsWith("\n", position + 1)) {
            position += 2;
            LineSource.Context outer = enter(LineSource.Context.ESCAPED_NEWLINE);
            c = peekRaw();
            context = outer;
        }
        return c;
    }

    /** Returns the character after the one just peeked at, if it is on the same line. */
    int peekSecond() {
        joinAfterNext();
        return position + 1 < text.length() ? text.charAt(position + 1) : END;
    }

    /** Tells whether the next word on the line starts with a dash. */
    boolean isBeforeOption() {
        return text.substring(position).stripLeading().startsWith("-");
    }

    /** Returns the first of the wanted characters that follows, on the same line, the one just peeked at. */
    int findOnLine(String wanted) {
        for (int i = position + 1; i < text.length(); i++) {
            if (wanted.indexOf(text.charAt(i)) >= 0) {
                return text.charAt(i);
            }
        }
        return END;
    }

    /** Tells whether the source is a string of which nothing is left. */
    boolean isAtEndOfText() {
        return lines == null && nextOffset >= source.length();
    }

    boolean isText() {
        return lines == null;
    }

    /** Consumes the character just peeked at. */
    void skip() {
        position++;
    }

    /** Consumes the rest of the current line or alias up to one of the given characters, and appends it. */
    void copyUpTo(AsciiSet stops, StringBuilder into) {
        int end = suspended == null ? stops.find(text, position, text.length()) : position;
        if (end > position) {
            into.append(text.substring(position, end));
            position = end;
        }
    }

    /** Consumes and returns a word without special characters, bar an {@code =} that opens no array. Else returns null. */
    @Nullable
    String readPlainWord(AsciiSet special) {
        int end = special.find(text, position, text.length());
        while (end + 1 < text.length() && text.charAt(end) == '=' && text.charAt(end + 1) != '(') {
            end = special.find(text, end + 1, text.length());
        }
        if (end == position || end == text.length() || !endsPlainWord(text.charAt(end))) {
            return null;
        }
        String word = text.substring(position, end);
        position = end;
        return word;
    }

    /** What comes before an angle bracket may be a descriptor, or go on with a process substitution. */
    private static boolean endsPlainWord(char c) {
        return Lexer.isMetacharacter(c) && c != '<' && c != '>';
    }

    /** Consumes the rest of a comment, but not its newline. */
    void skipComment() {
        int newline = text.indexOf('\n', position);
        position = newline < 0 ? position : newline;
    }

    int readRaw() {
        int c = peekRaw();
        if (c != END) {
            position++;
        }
        return c;
    }

    int read() {
        int c = peek();
        if (c != END) {
            position++;
        }
        return c;
    }

    boolean accept(char expected) {
        boolean found = peek() == expected;
        if (found) {
            position++;
        }
        return found;
    }

    /** Returns the next line for a here-document, with its newline. The rest of a source line or an alias stays unread. */
    @Nullable
    String readDocumentLine() {
        if (suspended == null
                || suspended.alias() != null
                || (text.indexOf('\n', position) < 0 && text.substring(position).isBlank())) {
            return fetch();
        }
        StringBuilder line = new StringBuilder();
        for (int c = readRaw(); c != END && c != '\n'; c = readRaw()) {
            line.append((char) c);
        }
        return line.append('\n').toString();
    }

    /** Makes text that was read too early the next to be read. */
    void putBack(String earlier) {
        suspend(null, Ending.PLAIN, earlier);
    }

    void pushAlias(String name, String value) {
        char last = value.isEmpty() ? 0 : value.charAt(value.length() - 1);
        boolean blank = last == ' ' || last == '\t';
        // The added blank ends the last word while the alias still counts as being expanded: alias ls=ls.
        boolean delimited = Lexer.isMetacharacter(last) || last == '\\';
        suspend(
                name,
                blank ? Ending.BLANK : delimited ? Ending.PLAIN : Ending.PADDED,
                encoding.mask(delimited ? value : value + " "));
    }

    boolean isExpanding(String alias) {
        for (Suspended frame = suspended; frame != null; frame = frame.outer()) {
            if (alias.equals(frame.alias())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether an alias that ends in a blank has just ended, which makes the next word a candidate too. */
    boolean isAfterBlankAlias() {
        return afterBlankAlias;
    }

    void forgetBlankAlias() {
        afterBlankAlias = false;
    }

    /** Tells whether all that has been taken from the source has been consumed. */
    boolean isDrained() {
        boolean drained = position == text.length();
        for (Suspended frame = suspended; frame != null; frame = frame.outer()) {
            drained &= frame.position() == frame.text().length();
        }
        return drained;
    }

    /** Drops the rest of the line, after an error. */
    void discardLine() {
        suspended = null;
        text = "";
        position = 0;
        afterBlankAlias = false;
        nesting.unwindTo(0);
    }

    /** Prepares for a new command. A terminal can go on after an end of file. */
    void startCommand() {
        ended = false;
        context = LineSource.Context.START;
        findings = new Findings();
    }

    /** Sets what the source is told when it is next asked for a line, and returns the previous setting. */
    LineSource.Context enter(LineSource.Context inner) {
        LineSource.Context outer = context;
        context = inner;
        return outer;
    }

    /** Returns the offset in the source of the next character. */
    int offset() {
        int column = position;
        for (Suspended frame = suspended; frame != null; frame = frame.outer()) {
            column = frame.position();
        }
        return Math.min(lineOffset + column, nextOffset);
    }

    /** Returns where unread text begins, counting what was put back from the last line of a here-document. */
    int consumedOffset() {
        boolean putBack = suspended != null && suspended.alias() == null && text.endsWith("\n");
        if (!putBack) {
            return offset();
        }
        int suppliedNewline = source.startsWith("\n", nextOffset - 1) ? 0 : 1;
        return nextOffset + suppliedNewline - (text.length() - position);
    }

    int nextLineOffset() {
        return nextOffset;
    }

    /** Returns the number of the line being read. The end of input counts as a line. */
    int line() {
        return ended ? lineNumber + (endsInBackslash ? 2 : 1) : lineNumber;
    }

    int nextLineNumber() {
        return lineNumber + 1;
    }

    /** Returns the line or alias being read, as errors quote it. */
    String currentText() {
        return encoding.unmask(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }

    @Nullable
    Span fixedSpan() {
        return fixedSpan;
    }

    Span span(int start, int end, int line) {
        return span(fixedSpan, start, end, line);
    }

    static Span span(@Nullable Span fixedSpan, int start, int end, int line) {
        return fixedSpan == null
                ? new Span(start, Math.max(start, end), line)
                : new Span(fixedSpan.start(), fixedSpan.end(), line);
    }

    /** Asks to be told of each token and where it stands, in substitutions too. */
    void observe(BiConsumer<Token, TokenContext> tokens) {
        observer = tokens;
    }

    void noteToken(Token token, TokenContext place) {
        if (observer != null) {
            observer.accept(token, place);
        }
    }

    Nesting nesting() {
        return nesting;
    }

    /** Returns what has been noticed in the current command. */
    Findings findings() {
        return findings;
    }

    private void suspend(@Nullable String alias, Ending ending, String inserted) {
        suspended = new Suspended(text, position, alias, ending, suspended);
        text = inserted;
        position = 0;
    }

    private boolean isAtQuotedPadding(Suspended frame) {
        boolean quoted = context == LineSource.Context.SINGLE_QUOTES || context == LineSource.Context.DOUBLE_QUOTES;
        return quoted && frame.ending() == Ending.PADDED && position == text.length() - 1;
    }

    private void resume(Suspended frame) {
        text = frame.text();
        position = frame.position();
        afterBlankAlias = frame.ending() == Ending.BLANK;
        suspended = frame.outer();
    }

    private boolean nextLine() {
        int offset = nextOffset;
        String line = ended ? null : fetch();
        if (line == null) {
            ended = true;
            return false;
        }
        lineOffset = offset;
        text = line;
        position = 0;
        return true;
    }

    private @Nullable String fetch() {
        String line = lines != null ? lines.readLine(context) : sliceLine();
        if (line == null) {
            return null;
        }
        lineNumber++;
        nextOffset += line.length();
        if (line.indexOf(0) >= 0) {
            line = line.replace("\0", "");
        }
        line = encoding.mask(line);
        if (line.endsWith("\n")) {
            return line;
        }
        // In eval 'echo \' the backslash is literal, and must not join the newline that is supplied here.
        endsInBackslash = lines == null && context != LineSource.Context.HERE_DOCUMENT && endsInEscape(line, 0);
        return line.concat(endsInBackslash ? "\\\n" : "\n");
    }

    /** Tells whether the text, less its last {@code ignored} characters, ends in a backslash that is not escaped. */
    static boolean endsInEscape(String line, int ignored) {
        int end = line.length() - ignored;
        int start = end;
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return (end - start) % 2 == 1;
    }

    private @Nullable String sliceLine() {
        if (nextOffset >= source.length()) {
            return null;
        }
        int newline = source.indexOf('\n', nextOffset);
        return source.substring(nextOffset, newline < 0 ? source.length() : newline + 1);
    }
}
