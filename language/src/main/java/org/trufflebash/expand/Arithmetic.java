package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.syntax.arith.Expression;
import org.trufflebash.syntax.arith.Operator;
import org.trufflebash.text.AsciiSet;

/**
 * Evaluates arithmetic text that exists only at run time, such as the value of a variable. Text in a script becomes
 * nodes, which share the operators and the rules for names with this class.
 */
public final class Arithmetic {
    private static final int DEEPEST_RECURSION = 1023;

    private static final Object NO_ELEMENT = new Object();

    /** Expressions that were parsed lately, by hash code. A race only loses one. */
    private static final @Nullable Parsed[] RECENT = new Parsed[256];

    private static final int LONGEST_REMEMBERED = 256;
    private static final AsciiSet EXPANDABLE = new AsciiSet("$`'\"\\");

    private record Parsed(String text, Expression expression) {}

    private final Shell shell;
    private final String text;

    private final boolean literalKeys;

    private Arithmetic(Shell shell, String text, boolean literalKeys) {
        this.literalKeys = literalKeys;
        this.shell = shell;
        this.text = text;
    }

    /** Returns the number that a value stands for, which means evaluating it. An unset one is 0. */
    @TruffleBoundary
    public static long evaluate(Shell shell, @Nullable Object value) {
        return evaluate(shell, value, Subscripts.isLiteralForSyntax(shell));
    }

    /** Evaluates a value; with {@code literalKeys}, the subscripts of associative arrays are not expanded. */
    @TruffleBoundary
    public static long evaluate(Shell shell, @Nullable Object value, boolean literalKeys) {
        return evaluate(shell, value, literalKeys, 0);
    }

    /** Evaluates a value that turns up inside {@code levels} expressions which run as nodes, and so are not counted yet. */
    @TruffleBoundary
    public static long evaluateWithin(Shell shell, @Nullable Object value, int levels) {
        return evaluate(shell, value, Subscripts.isLiteralForSyntax(shell), levels);
    }

    private static long evaluate(Shell shell, @Nullable Object value, boolean literalKeys, int levels) {
        long number = value == null ? 0 : Values.toCanonicalNumber(value);
        if (value == null || number != Values.NOT_A_NUMBER) {
            return number;
        }
        String text = Values.text(value);
        int depth = shell.expressionDepth();
        if (depth + levels >= DEEPEST_RECURSION) {
            throw error(text, "expression recursion level exceeded", 0);
        }
        Long numeral = text.startsWith("0") ? ArithmeticParser.parseNumber(text) : null;
        if (numeral != null) {
            // Such data seldom comes twice, and would push the expressions out of the cache.
            return numeral;
        } else if (depth > 0) {
            // Each of a chain of variables can name the next one twice.
            Checkpoint.pass();
        }
        shell.setExpressionDepth(depth + levels + 1);
        try {
            return new Arithmetic(shell, text, literalKeys)
                    .evaluate(literalKeys ? parseWithLiteralKeys(shell, text) : parse(text));
        } finally {
            shell.setExpressionDepth(depth);
        }
    }

    /** Returns the number that a variable stands for. */
    @TruffleBoundary
    public static long read(Shell shell, Symbol symbol, int levels) {
        return evaluateWithin(shell, scalar(shell, symbol, Subscripts.isLiteralForSyntax(shell)), levels);
    }

    /** Returns the number that an element of the named array stands for, given its value. */
    @TruffleBoundary
    public static long valueOfElement(Shell shell, Symbol symbol, @Nullable Object value, int levels) {
        if (value == null) {
            requireSet(shell, symbol);
        }
        return evaluateWithin(shell, value, levels);
    }

    /** Assigns to a variable. A nameref without a target refuses a number, but the expression goes on. */
    @TruffleBoundary
    public static void storeScalar(Shell shell, Symbol symbol, long value) {
        try {
            Variable innermost = symbol.isOrdinary() ? null : shell.variables().lookUpQuietly(symbol);
            if (innermost != null && innermost.has(Attribute.INDEXED)) {
                // Unlike an assignment, this reaches an array that hides the target of a caller's nameref.
                Assignments.assign(shell, Assignments.placeOf(shell, symbol), value, false);
            } else {
                Assignments.assign(shell, symbol, value, false);
            }
        } catch (ShellError e) {
            if (e.kind() != ShellError.Kind.NAME) {
                throw e;
            }
            Diagnostics.reportRefusal(shell, e.message());
        }
    }

    /** Assigns to an element. An index before the first is reported, but the expression goes on. */
    @TruffleBoundary
    public static void storeElement(Shell shell, Symbol symbol, Object key, String subscript, long value) {
        Place place = Assignments.arrayPlaceOf(shell, symbol);
        if ("".equals(key) || Assignments.position(shell, place, key) == null) {
            shell.variables().badSubscript(symbol.name() + "[" + subscript + "]");
        } else {
            Assignments.assignElement(shell, place, key, subscript, value, false);
        }
    }

    /** Tells whether a subscript that turned up at run time has quotes or expansions in it. */
    public static boolean needsExpansion(String text) {
        return EXPANDABLE.occursIn(text);
    }

    private static Expression parseWithLiteralKeys(Shell shell, String text) {
        return text.indexOf('[') < 0
                ? parse(text)
                : ArithmeticParser.parse(text, name -> Subscripts.takesKeys(shell, name));
    }

    private static Expression parse(String text) {
        if (text.length() > LONGEST_REMEMBERED) {
            return ArithmeticParser.parse(text);
        }
        int slot = text.hashCode() & (RECENT.length - 1);
        Parsed recent = RECENT[slot];
        if (recent == null || !recent.text.equals(text)) {
            recent = new Parsed(text, ArithmeticParser.parse(text));
            RECENT[slot] = recent;
        }
        return recent.expression;
    }

    /** Reports the error of a command that is all arithmetic, and returns the status that it fails with. */
    @TruffleBoundary
    public static int recover(Shell shell, ShellError error, String command) {
        if (error.kind() == ShellError.Kind.FATAL || error.kind() == ShellError.Kind.EXPANSION) {
            throw shell.abandon(error);
        }
        shell.report(blame(error, command).message());
        return 1;
    }

    /** Returns bash's error for an expression, which quotes it and the part of it from {@code offset} on. */
    @TruffleBoundary
    public static ShellError error(String expression, String problem, int offset) {
        int start = 0;
        while (start < offset && (expression.charAt(start) == ' ' || expression.charAt(start) == '\t')) {
            start++;
        }
        String message = expression.substring(start) + ": " + problem + " (error token is \""
                + expression.substring(offset) + "\")";
        return new ShellError(ShellError.Kind.ARITHMETIC, message, 1);
    }

    /** Puts the name of the command or variable that an expression belongs to in front of an arithmetic error. */
    @TruffleBoundary
    public static ShellError blame(ShellError error, String name) {
        return error.kind() == ShellError.Kind.ARITHMETIC ? error.as(error.kind(), name + ": ") : error;
    }

    /** Evaluates a subscript. An error in it abandons the command line, even under {@code let} and {@code (( ))}. */
    @TruffleBoundary
    public static long index(Shell shell, String subscript) {
        try {
            return evaluate(shell, subscript);
        } catch (ShellError e) {
            throw shell.abandon(e);
        }
    }

    private static @Nullable Object scalar(Shell shell, Symbol symbol, boolean literalKeys) {
        Place place = literalKeys ? shell.variables().resolve(symbol) : null;
        Variable array = place == null ? null : place.variable();
        String key = place == null ? null : place.subscript();
        if (key != null && array != null && array.has(Attribute.ASSOCIATIVE)) {
            // A nameref to an element.
            return shell.variables().element(array, key);
        }
        Object value = shell.variables().value(symbol);
        if (value == null) {
            // Bash names the target of a nameref if there is no such variable at all.
            Place target = shell.isOn(Option.NOUNSET) ? shell.variables().resolve(symbol) : null;
            requireSet(shell, target != null && target.variable() == null ? target.symbol() : symbol);
        }
        return value;
    }

    private static @Nullable Object element(Shell shell, Symbol symbol, Object key) {
        Variable variable = requireSet(shell, symbol);
        return variable == null ? null : shell.variables().element(variable, key);
    }

    private static @Nullable Variable requireSet(Shell shell, Symbol symbol) {
        Place place = shell.variables().resolve(symbol);
        Variable variable = place == null ? null : place.variable();
        if (shell.isOn(Option.NOUNSET) && (variable == null || !variable.isSet())) {
            throw ShellError.unbound(symbol.name());
        }
        return variable;
    }

    private long evaluate(Expression expression) {
        return switch (expression) {
            case Expression.Literal literal -> literal.value();
            case Expression.Name name -> load(name, key(name));
            case Expression.Unary unary -> apply(unary.operator(), evaluate(unary.operand()));
            case Expression.Binary binary -> binary(binary);
            case Expression.Conditional choice ->
                evaluate(evaluate(choice.condition()) != 0 ? choice.whenTrue() : choice.whenFalse());
            case Expression.Assign assign -> assign(assign);
            case Expression.Increment increment -> {
                Object key = key(increment.target());
                long old = load(increment.target(), key);
                store(increment.target(), keyAgain(increment.target(), key), old + increment.step());
                yield increment.prefix() ? old + increment.step() : old;
            }
            case Expression.Malformed malformed -> {
                malformed.before().forEach(this::evaluate);
                throw error(text.substring(0, malformed.end()), malformed.problem(), malformed.offset());
            }
            case Expression.Hole hole -> throw new IllegalStateException("only templates have holes: " + hole);
        };
    }

    /** Applies one of the unary operators. */
    public static long apply(char operator, long operand) {
        return operator == '-' ? -operand : operator == '~' ? ~operand : operand == 0 ? 1 : 0;
    }

    private long binary(Expression.Binary binary) {
        Operator operator = binary.operator();
        long left = evaluate(binary.left());
        if (operator == (left == 0 ? Operator.AND : Operator.OR)) {
            return left == 0 ? 0 : 1;
        }
        return checked(operator, left, evaluate(binary.right()), binary.offset());
    }

    private long assign(Expression.Assign assign) {
        Expression.Name target = assign.target();
        Operator operator = assign.operator();
        if (operator == null) {
            long value = evaluate(assign.value());
            store(target, key(target), value);
            return value;
        }
        Object key = key(target);
        long value = checked(operator, load(target, key), evaluate(assign.value()), assign.offset());
        store(target, keyAgain(target, key), value);
        return value;
    }

    private long checked(Operator operator, long left, long right, int offset) {
        String message = operator.operandError(right);
        if (message != null) {
            throw error(text, message, offset);
        }
        return operator.apply(left, right);
    }

    private @Nullable Object key(Expression.Name name) {
        String subscript = name.subscript();
        if (subscript == null) {
            return null;
        }
        Variable variable = shell.variables().lookUp(shell.symbols().variable(name.name()));
        if (Assignments.namesNoElement(variable, subscript)) {
            return NO_ELEMENT;
        }
        return Subscripts.key(shell, variable, subscript, literalKeys);
    }

    /** Up to level 51, the key of an element that is read and then written is expanded for each. */
    private @Nullable Object keyAgain(Expression.Name name, @Nullable Object key) {
        return key instanceof String && shell.options().isCompatibleWith(51) ? key(name) : key;
    }

    private long load(Expression.Name name, @Nullable Object key) {
        if (key == NO_ELEMENT
                || (Reference.selectsAll(name.subscript()) && shell.options().isCompatibleWith(51))) {
            if ("".equals(name.subscript())) {
                // Bash finds this out twice: for the array, and for the element.
                shell.variables().badSubscript(name.name() + "[]");
            }
            shell.variables().badSubscript(name.name() + "[" + name.subscript() + "]");
            return 0;
        }
        Symbol symbol = shell.symbols().variable(name.name());
        return evaluate(
                shell, key == null ? scalar(shell, symbol, literalKeys) : element(shell, symbol, key), literalKeys);
    }

    private void store(Expression.Name name, @Nullable Object key, long value) {
        Symbol symbol = shell.symbols().variable(name.name());
        if (key == null) {
            storeScalar(shell, symbol, value);
        } else if ("".equals(name.subscript())) {
            Diagnostics.reportRefusal(
                    shell, Assignments.invalidName(name.name() + "[]").message());
        } else if (key == NO_ELEMENT) {
            shell.variables().badSubscript(name.name() + "[" + name.subscript() + "]");
        } else {
            storeElement(shell, symbol, key, Objects.requireNonNull(name.subscript()), value);
        }
    }
}
