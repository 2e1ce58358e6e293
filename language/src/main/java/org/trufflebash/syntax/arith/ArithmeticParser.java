package org.trufflebash.syntax.arith;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.arith.ArithmeticLexer.Token;
import org.trufflebash.text.Text;

/** Parses arithmetic by precedence climbing. It never fails: bad text gives {@link Expression.Malformed}. */
public final class ArithmeticParser {
    /** Stands for an expansion in a template. It is no byte, so it cannot come from a script. */
    public static final char HOLE = '\u0100';

    /** Stands in a template for a whole operand that expansions help to spell, and that may be a name. */
    public static final char NAME_HOLE = '\u0101';

    private static final int DEEPEST_NESTING = 2000;

    private final ArithmeticLexer lexer;

    /** The left operands of the operators that are still open, for the sake of their effects. */
    private final List<Expression> pending = new ArrayList<>();

    private int depth;

    private ArithmeticParser(String text, boolean template, @Nullable Predicate<String> literalKeys) {
        lexer = new ArithmeticLexer(text, template, literalKeys);
    }

    public static Expression parse(String text) {
        return new ArithmeticParser(text, false, null).whole();
    }

    /** Parses text in which the subscript of each of the given arrays ends at the first bracket, whatever it holds. */
    public static Expression parse(String text, Predicate<String> literalKeys) {
        return new ArithmeticParser(text, false, literalKeys).whole();
    }

    /** Parses text in which each {@link #HOLE} stands for a number. */
    public static Expression parseTemplate(String text) {
        return new ArithmeticParser(text, true, null).whole();
    }

    private Expression whole() {
        try {
            lexer.advance();
            if (lexer.token == Token.END) {
                return new Expression.Literal(0);
            }
            Expression expression = sequence();
            if (lexer.token != Token.END) {
                ArithmeticLexer.Failure failure = lexer.fail("syntax error in expression");
                if (lexer.token == Token.NAME) {
                    // Bash looks one token past a name, and reports a fault in that first.
                    lexer.advance();
                }
                pending.add(expression);
                throw failure;
            }
            return expression;
        } catch (ArithmeticLexer.Failure e) {
            return new Expression.Malformed(List.copyOf(pending), e.problem, e.offset, e.end);
        }
    }

    private Expression sequence() {
        Expression left = assignment();
        while (lexer.token == Token.BINARY && lexer.operator == Operator.COMMA) {
            pending.add(left);
            lexer.advance();
            left = new Expression.Binary(Operator.COMMA, left, assignment(), 0);
            pending.removeLast();
        }
        return left;
    }

    private Expression assignment() {
        boolean startsWithName = lexer.token == Token.NAME;
        Expression left = conditional();
        if (lexer.token != Token.ASSIGN) {
            return left;
        }
        if (!startsWithName || !(left instanceof Expression.Name target)) {
            pending.add(left);
            throw lexer.fail("attempted assignment to non-variable");
        }
        Operator operator = lexer.operator;
        lexer.advance();
        Expression value = nested(this::assignment);
        return new Expression.Assign(target, operator, value, lexer.start);
    }

    private Expression conditional() {
        Expression condition = binary(Operator.OR.precedence());
        if (!accept('?')) {
            return condition;
        }
        if (lexer.token == Token.END || isSymbol(':')) {
            throw lexer.fail("expression expected");
        }
        Expression whenTrue = nested(this::sequence);
        if (!accept(':')) {
            throw lexer.fail("`:' expected for conditional expression");
        }
        if (lexer.token == Token.END) {
            throw lexer.fail("expression expected");
        }
        return new Expression.Conditional(condition, whenTrue, nested(this::conditional));
    }

    private Expression binary(int lowest) {
        Expression left = unary();
        while (lexer.token == Token.BINARY && lexer.operator != null && lexer.operator.precedence() >= lowest) {
            Operator operator = lexer.operator;
            pending.add(left);
            lexer.advance();
            int rightStart = lexer.start;
            Expression right = operator == Operator.POWER
                    ? nested(() -> binary(operator.precedence()))
                    : binary(operator.precedence() + 1);
            left = new Expression.Binary(operator, left, right, operator == Operator.POWER ? lexer.start : rightStart);
            pending.removeLast();
        }
        return left;
    }

    private Expression unary() {
        boolean sign =
                lexer.token == Token.BINARY && (lexer.operator == Operator.ADD || lexer.operator == Operator.SUBTRACT);
        if (!sign && !isSymbol('!') && !isSymbol('~')) {
            return primary();
        }
        char operator = sign ? (lexer.operator == Operator.ADD ? '+' : '-') : lexer.symbol;
        lexer.advance();
        Expression operand = nested(this::unary);
        return operator == '+'
                ? new Expression.Binary(Operator.ADD, new Expression.Literal(0), operand, 0)
                : new Expression.Unary(operator, operand);
    }

    private Expression primary() {
        if (accept('(')) {
            Expression inner = nested(this::sequence);
            if (!accept(')')) {
                pending.add(inner);
                throw lexer.fail("missing `)'");
            }
            return inner;
        } else if (lexer.token == Token.PREFIX_STEP) {
            int step = step();
            Expression increment = new Expression.Increment((Expression.Name) lexer.operand, step, true);
            lexer.advance();
            if (lexer.token == Token.POSTFIX_STEP) {
                pending.add(increment);
                throw lexer.fail((lexer.symbol == '+' ? "++" : "--") + ": assignment requires lvalue");
            }
            return increment;
        } else if (lexer.token != Token.VALUE && lexer.token != Token.NAME) {
            throw lexer.fail("syntax error: operand expected");
        }
        Expression operand = lexer.operand;
        lexer.advance();
        if (lexer.token == Token.POSTFIX_STEP && operand instanceof Expression.Name name) {
            return new Expression.Increment(name, step(), false);
        }
        return operand;
    }

    private int step() {
        int step = lexer.symbol == '+' ? 1 : -1;
        lexer.advance();
        return step;
    }

    private Expression nested(Supplier<Expression> rule) {
        if (++depth > DEEPEST_NESTING) {
            throw lexer.fail("expression nested too deeply");
        }
        Expression expression = rule.get();
        depth--;
        return expression;
    }

    private boolean isSymbol(char symbol) {
        return lexer.token == Token.SYMBOL && lexer.symbol == symbol;
    }

    private boolean accept(char symbol) {
        boolean found = isSymbol(symbol);
        if (found) {
            lexer.advance();
        }
        return found;
    }

    /** Returns the value of text that is one valid number in any base, and otherwise null. */
    public static @Nullable Long parseNumber(String text) {
        if (text.isEmpty() || !Text.isDigit(text.charAt(0))) {
            return null;
        }
        ArithmeticLexer lexer = new ArithmeticLexer(text, false, null);
        try {
            lexer.advance();
        } catch (ArithmeticLexer.Failure invalid) {
            return null;
        }
        return lexer.isAtEnd() ? (Long) ((Expression.Literal) lexer.operand).value() : null;
    }
}
