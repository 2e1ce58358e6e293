package org.trufflebash.syntax.arith;

import org.jspecify.annotations.Nullable;

/** The binary operators, on 64-bit integers that wrap around. */
public enum Operator {
    COMMA(",", 0),
    OR("||", 3),
    AND("&&", 4),
    BIT_OR("|", 5),
    BIT_XOR("^", 6),
    BIT_AND("&", 7),
    EQUAL("==", 8),
    NOT_EQUAL("!=", 8),
    LESS_OR_EQUAL("<=", 9),
    GREATER_OR_EQUAL(">=", 9),
    LESS("<", 9),
    GREATER(">", 9),
    SHIFT_LEFT("<<", 10),
    SHIFT_RIGHT(">>", 10),
    ADD("+", 11),
    SUBTRACT("-", 11),
    MULTIPLY("*", 12),
    DIVIDE("/", 12),
    REMAINDER("%", 12),
    POWER("**", 13);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** Returns the longest operator that starts with the given two characters. */
    static @Nullable Operator at(char first, char second) {
        return switch (first) {
            case ',' -> COMMA;
            case '|' -> second == first ? OR : BIT_OR;
            case '&' -> second == first ? AND : BIT_AND;
            case '^' -> BIT_XOR;
            case '=' -> second == '=' ? EQUAL : null;
            case '!' -> second == '=' ? NOT_EQUAL : null;
            case '<' -> second == first ? SHIFT_LEFT : second == '=' ? LESS_OR_EQUAL : LESS;
            case '>' -> second == first ? SHIFT_RIGHT : second == '=' ? GREATER_OR_EQUAL : GREATER;
            case '+' -> ADD;
            case '-' -> SUBTRACT;
            case '*' -> second == first ? POWER : MULTIPLY;
            case '/' -> DIVIDE;
            case '%' -> REMAINDER;
            default -> null;
        };
    }

    /** Returns the comparison that an operator of {@code test}, such as {@code -lt}, stands for. */
    public static @Nullable Operator ofTest(String word) {
        return switch (word) {
            case "-eq" -> EQUAL;
            case "-ne" -> NOT_EQUAL;
            case "-lt" -> LESS;
            case "-le" -> LESS_OR_EQUAL;
            case "-gt" -> GREATER;
            case "-ge" -> GREATER_OR_EQUAL;
            default -> null;
        };
    }

    int length() {
        return symbol.length();
    }

    int precedence() {
        return precedence;
    }

    /** Returns bash's complaint about a right operand that this operator cannot take, or null. */
    public @Nullable String operandError(long right) {
        if (this == DIVIDE || this == REMAINDER) {
            return right == 0 ? "division by 0" : null;
        }
        return this == POWER && right < 0 ? "exponent less than 0" : null;
    }

    /** Computes the result, for operands that have no {@link #operandError}. */
    public long apply(long left, long right) {
        return switch (this) {
            case COMMA -> right;
            case OR -> left != 0 || right != 0 ? 1 : 0;
            case AND -> left != 0 && right != 0 ? 1 : 0;
            case BIT_OR -> left | right;
            case BIT_XOR -> left ^ right;
            case BIT_AND -> left & right;
            case EQUAL -> left == right ? 1 : 0;
            case NOT_EQUAL -> left != right ? 1 : 0;
            case LESS_OR_EQUAL -> left <= right ? 1 : 0;
            case GREATER_OR_EQUAL -> left >= right ? 1 : 0;
            case LESS -> left < right ? 1 : 0;
            case GREATER -> left > right ? 1 : 0;
            case SHIFT_LEFT -> left << right;
            case SHIFT_RIGHT -> left >> right;
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case REMAINDER -> left % right;
            case POWER -> power(left, right);
        };
    }

    private static long power(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>= 1) {
            result *= (rest & 1) == 0 ? 1 : square;
            square *= square;
        }
        return result;
    }
}
