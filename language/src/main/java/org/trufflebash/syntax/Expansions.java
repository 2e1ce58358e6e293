package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.arith.ArithmeticEffects;

/** All the expansions in a piece of syntax, however deeply nested, but for those inside the commands that it runs. */
public final class Expansions {
    /** Stands for the result of an expansion in arithmetic, where it can be an operand or the target of an assignment. */
    private static final String ANY_NAME = "_";

    private final List<WordPart> found = new ArrayList<>();
    private final List<Word> expressions = new ArrayList<>();

    private Expansions() {}

    public static Expansions of(Word word) {
        return new Expansions().add(word);
    }

    public static Expansions of(Subscript subscript) {
        return new Expansions().add(subscript);
    }

    public static Expansions of(Assignment.Value value) {
        return new Expansions().add(value);
    }

    public static Expansions of(Assignment assignment) {
        return new Expansions().add(assignment.subscript()).add(assignment.value());
    }

    public static Expansions of(Argument argument) {
        Assignment assignment = argument.assignment();
        return assignment != null ? of(assignment) : of(argument.word());
    }

    /** Tells whether a part can give several fields inside double quotes, as {@code $@} and <code>${v:-$@}</code> can. */
    public static boolean mayGiveList(WordPart part) {
        if (part instanceof WordPart.DoubleQuoted quoted) {
            return mayGiveList(quoted.parts());
        }
        if (!(part instanceof WordPart.Parameter parameter)) {
            return false;
        }
        Subscript subscript = parameter.subscript();
        if (parameter.indirect()
                || parameter.name().equals("@")
                || (subscript != null && subscript.isAll() && !subscript.isStar())) {
            return true;
        }
        return switch (parameter.operator()) {
            case ParameterOperator.Default fallback ->
                mayGiveList(fallback.word().parts());
            case ParameterOperator.Assign fallback ->
                mayGiveList(fallback.word().parts());
            case ParameterOperator.Alternative fallback ->
                mayGiveList(fallback.word().parts());
            case ParameterOperator.Keys keys -> !keys.star();
            case ParameterOperator.Names names -> !names.star();
            case ParameterOperator.Transform _ -> true;
            case null, default -> false;
        };
    }

    public static boolean mayGiveList(List<WordPart> parts) {
        for (WordPart part : parts) {
            if (mayGiveList(part)) {
                return true;
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public boolean runsCommands() {
        for (WordPart part : found) {
            if (!(part instanceof WordPart.Parameter
                    || part instanceof WordPart.ArithmeticExpansion
                    || part instanceof WordPart.BadSubstitution)) {
                return true;
            }
        }
        return false;
    }

    public boolean substitutesProcess() {
        for (WordPart part : found) {
            if (part instanceof WordPart.ProcessSubstitution) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the results may depend on a variable. */
    public boolean mayRead(String name) {
        for (WordPart part : found) {
            if (part instanceof WordPart.Parameter parameter
                    && (parameter.indirect()
                            || parameter.name().equals(name)
                            || parameter.operator() instanceof ParameterOperator.Names)) {
                return true;
            }
        }
        for (Word expression : expressions) {
            if (ArithmeticEffects.mayRead(outline(expression.parts()), name)) {
                return true;
            }
        }
        return runsCommands();
    }

    /** Tells whether they are written to assign, as <code>${v:=x}</code> and {@code $((i++))} are. */
    public boolean mayAssign() {
        for (WordPart part : found) {
            if (part instanceof WordPart.Parameter parameter
                    && parameter.operator() instanceof ParameterOperator.Assign) {
                return true;
            }
        }
        for (Word expression : expressions) {
            if (ArithmeticEffects.mayAssign(outline(expression.parts()))) {
                return true;
            }
        }
        return false;
    }

    /** Returns arithmetic text with a name in the place of each expansion. */
    private static String outline(List<WordPart> parts) {
        StringBuilder text = new StringBuilder();
        for (WordPart part : parts) {
            text.append(
                    switch (part) {
                        case WordPart.Literal literal -> literal.text();
                        case WordPart.Quoted quoted -> quoted.text();
                        case WordPart.DoubleQuoted quoted -> outline(quoted.parts());
                        case WordPart.Bracketed subscript -> "[" + outline(subscript.parts()) + "]";
                        default -> ANY_NAME;
                    });
        }
        return text.toString();
    }

    private Expansions add(Assignment.Value value) {
        if (value instanceof Assignment.Scalar scalar) {
            return add(scalar.word());
        }
        for (Assignment.Element element : ((Assignment.ArrayLiteral) value).elements()) {
            add(element.subscript()).add(element.value());
        }
        return this;
    }

    private Expansions add(@Nullable Subscript subscript) {
        if (subscript == null || subscript.isAll()) {
            return this;
        }
        // The two readings share all other expansions, and to follow both would double the work at each level.
        for (WordPart part : subscript.asKey().parts()) {
            if (part instanceof WordPart.ProcessSubstitution) {
                found.add(part);
            }
        }
        return addExpression(subscript.asArithmetic());
    }

    private Expansions addExpression(@Nullable Word expression) {
        if (expression != null) {
            expressions.add(expression);
            add(expression);
        }
        return this;
    }

    private Expansions add(Word word) {
        return add(word.parts());
    }

    private Expansions add(List<WordPart> parts) {
        for (WordPart part : parts) {
            if (part instanceof WordPart.DoubleQuoted quoted) {
                add(quoted.parts());
            } else if (part instanceof WordPart.Bracketed subscript) {
                add(subscript.parts());
            } else if (!(part instanceof WordPart.Literal
                    || part instanceof WordPart.Quoted
                    || part instanceof WordPart.Tilde)) {
                found.add(part);
                if (part instanceof WordPart.ArithmeticExpansion arithmetic) {
                    addExpression(arithmetic.expression());
                } else if (part instanceof WordPart.Parameter parameter) {
                    add(parameter.subscript()).addOperands(parameter.operator());
                }
            }
        }
        return this;
    }

    private void addOperands(@Nullable ParameterOperator operator) {
        switch (operator) {
            case ParameterOperator.Default fallback -> add(fallback.word());
            case ParameterOperator.Assign fallback -> add(fallback.word());
            case ParameterOperator.ErrorIfUnset fallback -> add(fallback.word());
            case ParameterOperator.Alternative fallback -> add(fallback.word());
            case ParameterOperator.RemovePrefix removal -> add(removal.pattern());
            case ParameterOperator.RemoveSuffix removal -> add(removal.pattern());
            case ParameterOperator.Replace replace -> add(replace.pattern()).add(replace.replacement());
            case ParameterOperator.Substring slice ->
                addExpression(slice.offset()).addExpression(slice.length());
            case ParameterOperator.CaseChange change -> add(change.pattern());
            case null, default -> {}
        }
    }
}
