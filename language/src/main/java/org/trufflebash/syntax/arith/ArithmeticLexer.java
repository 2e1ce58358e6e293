package org.trufflebash.syntax.arith;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.text.Text;

/** Cuts an arithmetic expression into tokens. */
final class ArithmeticLexer {
    private static final int TOKEN_BYTES = 64;

    private int tokens;
    /** The kinds of token. */
    enum Token {
        END,
        /** A literal or a hole. */
        VALUE,
        NAME,
        /** An operator in {@link #operator}. */
        BINARY,
        /** {@code =}, or with {@link #operator} a compound assignment. */
        ASSIGN,
        PREFIX_STEP,
        POSTFIX_STEP,
        /** One of {@code ! ~ ( ) ? :} in {@link #symbol}. */
        SYMBOL
    }

    private static final int LARGEST_BASE = 64;
    private static final int LETTERS = 26;

    private final String text;
    private final boolean template;
    private final @Nullable Predicate<String> literalKeys;
    private int position;
    private int holes;

    Token token = Token.END;
    char symbol;

    @Nullable
    Operator operator;

    Expression operand = new Expression.Literal(0);

    /** Where the latest token other than the end starts. */
    int start;

    ArithmeticLexer(String text, boolean template, @Nullable Predicate<String> literalKeys) {
        this.literalKeys = literalKeys;
        this.text = text;
        this.template = template;
    }

    void advance() {
        Checkpoint.pass(tokens++, TOKEN_BYTES);
        position = skipBlanks(position);
        boolean afterName = token == Token.NAME;
        boolean afterOperand = afterName || token == Token.VALUE || (token == Token.SYMBOL && symbol == ')');
        if (position == text.length()) {
            token = Token.END;
            return;
        }
        start = position;
        char c = text.charAt(position);
        if (Text.isNameStart(c)) {
            readName();
        } else if (Text.isDigit(c)) {
            readNumber();
        } else if (template && c == ArithmeticParser.HOLE) {
            position++;
            token = Token.VALUE;
            operand = new Expression.Hole(holes++);
        } else if (template && c == ArithmeticParser.NAME_HOLE) {
            position++;
            token = Token.NAME;
            operand = new Expression.Name(Expression.Name.COMPUTED, null, holes++);
        } else if (!readOperator(c, afterName)) {
            boolean operandMayEnd = afterOperand && token != Token.SYMBOL;
            throw fail(operandMayEnd ? "syntax error: invalid arithmetic operator" : "syntax error: operand expected");
        }
    }

    boolean isAtEnd() {
        return position == text.length();
    }

    Failure fail(String problem) {
        return new Failure(problem, start, text.length());
    }

    private void readName() {
        int end = Text.nameEnd(text, position);
        String subscript = null;
        int firstHole = holes;
        position = end;
        if (text.startsWith("[", end)) {
            boolean literal = literalKeys != null && literalKeys.test(text.substring(start, end));
            int close = literal ? text.indexOf(']', end) : Fragments.subscriptEnd(text, end);
            if (close < 0) {
                throw fail("bad array subscript");
            }
            subscript = text.substring(end + 1, close);
            position = close + 1;
            for (int i = 0; template && i < subscript.length(); i++) {
                holes += subscript.charAt(i) == ArithmeticParser.HOLE ? 1 : 0;
            }
        }
        token = Token.NAME;
        operand = new Expression.Name(text.substring(start, end), subscript, firstHole);
    }

    private boolean readOperator(char c, boolean afterName) {
        if ((c == '+' || c == '-') && charAt(position + 1) == c) {
            // In 1++2 the signs are two operators.
            char next = charAt(skipBlanks(position + 2));
            if (afterName || Text.isNameStart(next) || (template && next == ArithmeticParser.NAME_HOLE)) {
                token = afterName ? Token.POSTFIX_STEP : Token.PREFIX_STEP;
                symbol = c;
                position += 2;
                return true;
            }
        }
        operator = Operator.at(c, charAt(position + 1));
        if (operator != null) {
            position += operator.length();
            boolean compound = charAt(position) == '=' && hasCompoundForm(operator);
            position += compound ? 1 : 0;
            token = compound ? Token.ASSIGN : Token.BINARY;
            return true;
        } else if ("=!~()?:".indexOf(c) < 0) {
            return false;
        }
        position++;
        token = c == '=' ? Token.ASSIGN : Token.SYMBOL;
        symbol = c;
        return true;
    }

    private static boolean hasCompoundForm(Operator operator) {
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR, BIT_XOR -> true;
            default -> false;
        };
    }

    private void readNumber() {
        while (Text.isNamePart(charAt(position)) || charAt(position) == '#' || charAt(position) == '@') {
            position++;
        }
        int at = start;
        int base = 10;
        if (text.charAt(at) == '0' && position > at + 1) {
            base = (text.charAt(at + 1) | ' ') == 'x' ? 16 : 8;
            at += base == 16 ? 2 : 1;
        }
        boolean baseKnown = at > start;
        long value = 0;
        for (; at < position; at++) {
            char c = text.charAt(at);
            if (c != '#') {
                value = value * base + digit(c, base);
            } else if (baseKnown) {
                throw badNumber("invalid number");
            } else if (value < 2 || value > LARGEST_BASE) {
                throw badNumber("invalid arithmetic base");
            } else if (at + 1 == position || text.charAt(at + 1) == '#') {
                throw badNumber("invalid integer constant");
            } else {
                base = (int) value;
                baseKnown = true;
                value = 0;
            }
        }
        token = Token.VALUE;
        operand = new Expression.Literal(value);
    }

    private int digit(char c, int base) {
        int value;
        if (Text.isDigit(c)) {
            value = c - '0';
        } else if (c >= 'a' && c <= 'z') {
            value = c - 'a' + 10;
        } else if (c >= 'A' && c <= 'Z') {
            value = c - 'A' + (base <= 10 + LETTERS ? 10 : 10 + LETTERS);
        } else {
            value = c == '@' ? LARGEST_BASE - 2 : LARGEST_BASE - 1;
        }
        if (value >= base) {
            throw badNumber("value too great for base");
        }
        return value;
    }

    private Failure badNumber(String problem) {
        return new Failure(problem, start, position);
    }

    private int skipBlanks(int from) {
        int at = from;
        while (charAt(at) == ' ' || charAt(at) == '\t' || charAt(at) == '\n') {
            at++;
        }
        return at;
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    /** Unwinds the parser at the first error. */
    @SuppressWarnings("serial")
    static final class Failure extends RuntimeException {
        final String problem;
        final int offset;
        final int end;

        Failure(String problem, int offset, int end) {
            super(problem, null, false, false);
            this.problem = problem;
            this.offset = offset;
            this.end = end;
        }
    }
}
