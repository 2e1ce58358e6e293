package org.trufflebash.syntax.arith;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What an expression is written to do with variables. Text that does not parse may do anything once it is expanded. */
public final class ArithmeticEffects {
    private final Set<String> names = new HashSet<>();
    private boolean assigns;
    private boolean malformed;

    private ArithmeticEffects(String text) {
        visit(ArithmeticParser.parse(text));
    }

    public static boolean mayAssign(String text) {
        ArithmeticEffects effects = new ArithmeticEffects(text);
        return effects.malformed || effects.assigns;
    }

    public static boolean mayRead(String text, String name) {
        ArithmeticEffects effects = new ArithmeticEffects(text);
        return effects.malformed || effects.names.contains(name);
    }

    private void visit(Expression expression) {
        switch (expression) {
            case Expression.Literal _, Expression.Hole _ -> {}
            case Expression.Name name -> {
                names.add(name.name());
                if (name.subscript() != null) {
                    visit(ArithmeticParser.parse(name.subscript()));
                }
            }
            case Expression.Unary unary -> visit(unary.operand());
            case Expression.Binary binary -> visit(List.of(binary.left(), binary.right()));
            case Expression.Conditional choice ->
                visit(List.of(choice.condition(), choice.whenTrue(), choice.whenFalse()));
            case Expression.Assign assign -> {
                assigns = true;
                visit(List.of(assign.target(), assign.value()));
            }
            case Expression.Increment increment -> {
                assigns = true;
                visit(increment.target());
            }
            case Expression.Malformed _ -> malformed = true;
        }
    }

    private void visit(List<Expression> expressions) {
        for (Expression expression : expressions) {
            visit(expression);
        }
    }
}
