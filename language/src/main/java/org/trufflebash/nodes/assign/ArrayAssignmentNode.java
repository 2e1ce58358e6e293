package org.trufflebash.nodes.assign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Subscript;

/** {@code name=( elements )} and {@code name+=( elements )}. */
public final class ArrayAssignmentNode extends AssignmentNode {
    private final Assignment written;
    private final ConditionProfile associative = ConditionProfile.create();
    private final ConditionProfile replaced = ConditionProfile.create();
    private final ConditionProfile oneMore = ConditionProfile.create();

    @Child
    private VariableNode name;

    @Child
    private ArrayLiteralNode literal;

    public ArrayAssignmentNode(Symbol symbol, Assignment written, ArrayLiteralNode literal) {
        this.written = written;
        this.literal = literal;
        name = new VariableNode(symbol);
    }

    @Override
    public void execute(Shell shell, boolean traced) {
        if (traced) {
            Tracer.line(shell, written.raw());
        }
        if (written.subscript() != null) {
            throw listForElement(written.subscript());
        }
        Variable before = name.execute(shell);
        if (before != null && before.has(Attribute.READONLY)) {
            CompilerDirectives.transferToInterpreter();
            throw ShellError.readonly(written.name());
        }
        ArrayElements elements = literal.execute(shell, associative.profile(name.isAssociative(shell)));
        Variable variable = name.execute(shell);
        if (written.append()
                && !literal.isKeyed()
                && variable != null
                && oneMore.profile(elements.items().length == 1 && takesAnything(shell, variable))) {
            Guards.indexed(variable).add(elements.items()[0]);
        } else if (!written.append()
                && !literal.isKeyed()
                && variable != null
                && replaced.profile(takesAnything(shell, variable))) {
            variable.setContents(elements.toPlainArray(false));
        } else {
            Place place = Assignments.arrayPlaceOf(shell, name.symbol());
            if (place.has(Attribute.READONLY)) {
                throw ShellError.readonly(written.name());
            }
            elements.assignTo(shell, place, written.append(), false);
        }
    }

    private static boolean takesAnything(Shell shell, Variable variable) {
        return Guards.isIndexed(variable) && Guards.takesElements(shell, variable) && !variable.has(Attribute.INTEGER);
    }

    @TruffleBoundary
    private ShellError listForElement(Subscript subscript) {
        return ShellError.assignment(
                written.name() + "[" + subscript.raw() + "]", "cannot assign list to array member");
    }
}
