package org.trufflebash.builtins.condition;

import java.util.Objects;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Conditions;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.arith.Operator;

/**
 * Evaluates the operands of {@code test}. POSIX decides by their number what up to four of them mean, so that {@code [
 * "$a" = "$b" ]} works for any text. More are parsed by precedence, and no part is skipped.
 */
final class TestExpression {
    private final Invocation call;
    private final int count;
    private int position;

    TestExpression(Invocation call, int count) {
        this.call = call;
        this.count = count;
    }

    boolean evaluate() {
        if (count <= 3) {
            return count > 0 && byCount(0, count);
        } else if (count == 4 && is(0, "!")) {
            return !byCount(1, 3);
        } else if (count == 4 && is(0, "(") && is(3, ")")) {
            return byCount(1, 2);
        }
        boolean value = disjunction();
        if (position < count) {
            String extra = call.operand(position);
            throw error(extra.startsWith("-") ? "syntax error: `" + extra + "' unexpected" : "too many arguments");
        }
        return value;
    }

    private boolean byCount(int first, int operands) {
        if (operands == 1) {
            return isFilled(first);
        } else if (operands == 3 && isBinary(first + 1)) {
            return binary(first);
        } else if (operands == 3 && (is(first + 1, "-a") || is(first + 1, "-o"))) {
            return is(first + 1, "-a")
                    ? isFilled(first) && isFilled(first + 2)
                    : isFilled(first) || isFilled(first + 2);
        } else if (is(first, "!")) {
            return !byCount(first + 1, operands - 1);
        } else if (operands == 3) {
            if (is(first, "(") && is(first + 2, ")")) {
                return isFilled(first + 1);
            }
            throw error(call.operand(first + 1) + ": binary operator expected");
        }
        Conditions.Unary unary = Conditions.Unary.of(call.operand(first));
        if (unary == null) {
            throw error(call.operand(first) + ": unary operator expected");
        }
        return unary.test(call.shell(), call.operand(first + 1));
    }

    private boolean disjunction() {
        boolean value = conjunction();
        while (accept("-o")) {
            value |= conjunction();
        }
        return value;
    }

    private boolean conjunction() {
        boolean value = term();
        while (accept("-a")) {
            value &= term();
        }
        return value;
    }

    private boolean term() {
        if (position == count) {
            throw error("argument expected");
        } else if (accept("!")) {
            return !term();
        } else if (accept("(")) {
            boolean value = disjunction();
            if (!accept(")")) {
                throw error("`)' expected" + (position < call.count() ? ", found " + call.operand(position) : ""));
            }
            return value;
        } else if (position + 3 <= count && isBinary(position + 1)) {
            position += 3;
            return binary(position - 3);
        }
        Conditions.Unary unary = Conditions.Unary.of(call.operand(position++));
        if (unary == null || position == count) {
            return isFilled(position - 1);
        }
        // The descriptor of -t is optional: [ -t -a x ] is well formed.
        if (unary == Conditions.Unary.TERMINAL && Values.parseInteger(call.operand(position)) == null) {
            return false;
        }
        return unary.test(call.shell(), call.operand(position++));
    }

    private boolean isBinary(int index) {
        String word = call.operand(index);
        return TextComparison.of(word) != null
                || Operator.ofTest(word) != null
                || Conditions.FileComparison.of(word) != null;
    }

    private boolean binary(int first) {
        String operator = call.operand(first + 1);
        Conditions.FileComparison files = Conditions.FileComparison.of(operator);
        if (files != null) {
            return files.test(call.shell(), call.operand(first), call.operand(first + 2));
        }
        Operator numbers = Operator.ofTest(operator);
        return numbers != null
                ? numbers.apply(integer(first), integer(first + 2)) != 0
                : Objects.requireNonNull(TextComparison.of(operator))
                        .test(call.operand(first), call.operand(first + 2));
    }

    private long integer(int index) {
        Long number = call.rawOperand(index) instanceof Long given ? given : Values.parseInteger(call.operand(index));
        if (number == null) {
            throw error(call.operand(index) + ": integer expression expected");
        }
        return number;
    }

    private boolean isFilled(int index) {
        return !Values.isEmpty(call.rawOperand(index));
    }

    private boolean is(int index, String word) {
        return index < count && word.equals(call.rawOperand(index));
    }

    private boolean accept(String word) {
        boolean found = is(position, word);
        if (found) {
            position++;
        }
        return found;
    }

    private ShellError error(String message) {
        return call.failure(message, Invocation.USAGE_STATUS);
    }
}
