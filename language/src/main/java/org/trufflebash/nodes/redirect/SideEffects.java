package org.trufflebash.nodes.redirect;

import java.util.List;
import org.trufflebash.syntax.HereDocument;
import org.trufflebash.syntax.ParameterOperator;
import org.trufflebash.syntax.Redirection;
import org.trufflebash.syntax.WordPart;

/** Spots the redirections that are written to assign: <code>{fd}&gt;f</code>, <code>&gt;${f:=x}</code> and {@code >$((i++))}. */
final class SideEffects {
    private SideEffects() {}

    static boolean assigns(Redirection redirection) {
        HereDocument document = redirection.hereDocument();
        return (redirection.variable() != null && redirection.operator() != Redirection.Operator.CLOSE)
                || assigns((document != null ? document.body() : redirection.target()).parts());
    }

    private static boolean assigns(List<WordPart> parts) {
        for (WordPart part : parts) {
            if (assigns(part)) {
                return true;
            }
        }
        return false;
    }

    private static boolean assigns(WordPart part) {
        if (part instanceof WordPart.DoubleQuoted quoted) {
            return assigns(quoted.parts());
        } else if (part instanceof WordPart.ArithmeticExpansion arithmetic) {
            return mayAssign(arithmetic.expression().raw());
        }
        return part instanceof WordPart.Parameter parameter
                && (parameter.operator() instanceof ParameterOperator.Assign
                        || (parameter.subscript() != null
                                && mayAssign(parameter.subscript().raw())));
    }

    private static boolean mayAssign(String expression) {
        return expression.contains("=") || expression.contains("++") || expression.contains("--");
    }
}
