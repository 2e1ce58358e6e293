package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.ParameterOperator.CaseChange;
import org.trufflebash.syntax.ParameterOperator.Replace;
import org.trufflebash.syntax.ParameterOperator.Transform;
import org.trufflebash.text.LetterCase;
import org.trufflebash.text.Text;

/** Parses the inside of one <code>${..}</code>. Its methods return null for a bad substitution. */
final class ParameterParser {
    private final WordParser words;
    private final WordText source;
    private final String text;
    private final int open;
    private final int close;
    private final WordMode mode;

    private int offset;
    private String name = "";
    private @Nullable Subscript subscript;

    ParameterParser(WordParser words, int open, int close, WordMode mode) {
        this.words = words;
        this.source = words.source();
        this.text = source.text();
        this.open = open;
        this.close = close;
        this.mode = mode;
    }

    static boolean isSpecial(char c) {
        return "@*#?-$!".indexOf(c) >= 0;
    }

    @Nullable
    WordPart parse() {
        char first = at(open + 1);
        char second = at(open + 2);
        if (first == '#' && readParameter(open + 2) && offset == close) {
            return parameter(false, new ParameterOperator.Length());
        }
        // ${#%} could be $# less an empty suffix, but bash takes it for the length of a parameter that cannot exist.
        if (first == '#' && open + 3 == close) {
            return null;
        }
        boolean indirect = first == '!' && (Text.isNamePart(second) || isIndirectSpecial(second));
        if (!readParameter(open + (indirect ? 2 : 1))) {
            return null;
        }
        WordPart listing = indirect ? listing() : null;
        if (listing != null) {
            return listing;
        }
        if (offset == close) {
            return parameter(indirect, null);
        }
        ParameterOperator operator = operator();
        // After these names, bash takes the sign of a change of case for more of the name.
        boolean misread = operator instanceof CaseChange && name.length() == 1 && "#?-".contains(name);
        return operator == null || misread ? null : parameter(indirect, operator);
    }

    private boolean isIndirectSpecial(char c) {
        return c == '@'
                || c == '*'
                || ((c == '#' || c == '?') && !source.options().posix());
    }

    private WordPart parameter(boolean indirect, @Nullable ParameterOperator operator) {
        return new WordPart.Parameter(name, indirect, subscript, operator, source.cut(open - 1, close + 1));
    }

    /** Reads {@code ${!a[@]}} and {@code ${!prefix@}}. */
    private @Nullable WordPart listing() {
        if (subscript != null) {
            return offset == close && subscript.isAll()
                    ? parameter(false, new ParameterOperator.Keys(subscript.isStar()))
                    : null;
        }
        boolean names = offset + 1 == close && (at(offset) == '@' || at(offset) == '*') && Text.isName(name);
        return names ? parameter(false, new ParameterOperator.Names(at(offset) == '*')) : null;
    }

    private boolean readParameter(int start) {
        subscript = null;
        offset = Text.nameEnd(text, start);
        boolean variable = offset > start;
        if (isSpecial(at(start))) {
            offset++;
        } else if (!variable) {
            while (Text.isDigit(at(offset))) {
                offset++;
            }
        }
        name = source.cut(start, offset);
        if (variable && at(offset) == '[') {
            int bracket = source.closingBracket(offset, close);
            if (bracket <= offset + 1) {
                return false;
            }
            subscript = words.subscript(offset, bracket);
            offset = bracket + 1;
        }
        return offset > start;
    }

    private @Nullable ParameterOperator operator() {
        char sign = at(offset++);
        return switch (sign) {
            case ':' -> "-=?+".indexOf(at(offset)) >= 0 ? test(at(offset++), true) : substring();
            case '-', '=', '?', '+' -> test(sign, false);
            case '#' -> new ParameterOperator.RemovePrefix(accept(sign), rest(WordMode.WORD));
            case '%' -> new ParameterOperator.RemoveSuffix(accept(sign), rest(WordMode.WORD));
            case '/' -> replace();
            case '^' -> new CaseChange(LetterCase.UPPER, accept(sign), rest(WordMode.WORD));
            case ',' -> new CaseChange(LetterCase.LOWER, accept(sign), rest(WordMode.WORD));
            case '~' -> new CaseChange(LetterCase.TOGGLE, accept(sign), rest(WordMode.WORD));
            case '@' -> transform();
            default -> null;
        };
    }

    private ParameterOperator test(char sign, boolean colon) {
        WordMode operand = switch (mode) {
            case ARITHMETIC, ARITHMETIC_OPERAND -> WordMode.ARITHMETIC_OPERAND;
            case VALUE -> WordMode.VALUE;
            default -> mode.isQuoted() ? WordMode.QUOTED_OPERAND : WordMode.WORD;
        };
        return switch (sign) {
            case '-' -> new ParameterOperator.Default(colon, rest(operand));
            case '+' -> new ParameterOperator.Alternative(colon, rest(operand));
            case '=' -> new ParameterOperator.Assign(colon, rest(operand));
            default -> new ParameterOperator.ErrorIfUnset(colon, rest(WordMode.WORD));
        };
    }

    private ParameterOperator transform() {
        boolean valid = offset + 1 == close && "QEPAKakULu".indexOf(at(offset)) >= 0;
        return new Transform(valid ? at(offset) : Transform.INVALID);
    }

    private @Nullable ParameterOperator substring() {
        if (offset == close) {
            return null;
        }
        int colon = lengthColon();
        Word length = colon == close ? null : words.word(colon + 1, close, WordMode.ARITHMETIC);
        return new ParameterOperator.Substring(words.word(offset, colon, WordMode.ARITHMETIC), length);
    }

    /** Finds the colon before the length, passing over those of {@code a ? b : c}. */
    private int lengthColon() {
        int conditionals = 0;
        int i = source.find("?:", offset, close);
        while (i < close && (at(i) == '?' || conditionals > 0)) {
            conditionals += at(i) == '?' ? 1 : -1;
            i = source.find("?:", i + 1, close);
        }
        return i;
    }

    private ParameterOperator replace() {
        Replace.Mode which = Replace.Mode.FIRST;
        if (accept('/')) {
            which = Replace.Mode.ALL;
        } else if (accept('#')) {
            which = Replace.Mode.PREFIX;
        } else if (accept('%')) {
            which = Replace.Mode.SUFFIX;
        }
        // The pattern of ${v////x} is a slash.
        int slash = source.find("/", which == Replace.Mode.ALL && at(offset) == '/' ? offset + 1 : offset, close);
        boolean anchored = which == Replace.Mode.PREFIX || which == Replace.Mode.SUFFIX;
        Word pattern = words.word(offset, slash, anchored ? WordMode.NO_TILDE : WordMode.WORD);
        return new Replace(
                which, pattern, words.word(Math.min(slash + 1, close), close, WordMode.WORD), mode.isQuoted());
    }

    private Word rest(WordMode operand) {
        return words.word(offset, close, operand);
    }

    private boolean accept(char expected) {
        boolean found = at(offset) == expected;
        if (found) {
            offset++;
        }
        return found;
    }

    private char at(int index) {
        return source.at(index, close);
    }
}
