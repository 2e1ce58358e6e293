package org.trufflebash.builtins.variable;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Variable;

/** What {@code declare -n} does to an operand. */
record NamerefDeclaration(Declaration declaration) {
    void apply(Symbol symbol, Operand operand) {
        Shell shell = declaration.shell();
        Place place = new Place(symbol, declaration.existing(symbol), null);
        if (operand.subscript() != null) {
            throw notAnArray(operand);
        }
        String target = target(place, operand);
        if (place.has(Attribute.ARRAY)) {
            throw notAnArray(operand);
        }
        if (place.has(Attribute.READONLY)) {
            throw declaration.call().failure(symbol.name() + ": readonly variable");
        }
        declaration.check(place, operand);
        Variable hidden = shell.bindings().find(symbol);
        if (target == null
                && place.variable() == null
                && hidden != null
                && hidden.has(Attribute.TEMPORARY | Attribute.FROM_CALL)
                && declaration.scope() != Declaration.Scope.GLOBAL) {
            // In ref=name f, a local ref starts with that value.
            if (hidden.has(Attribute.READONLY)) {
                throw declaration.call().failure(symbol.name() + ": readonly variable");
            }
            Object value = hidden.scalar();
            if (value != null && Reference.parse(Values.text(value)) == null && !declaration.isFromCall(hidden)) {
                declaration.bind(place);
            }
            target = value == null ? null : requireName(Values.text(value)).toString();
        }
        Variable variable = declaration.bind(place);
        int on = declaration.on();
        if ((on & Attribute.INTEGER) != 0 && operand.value() != null) {
            // The value is evaluated, and a number is no name.
            variable.add(Attribute.INTEGER);
            if (place.variable() == null && variable.scope() == 0) {
                shell.bindings().remove(variable);
            }
            throw declaration.call().failure("");
        }

        variable.remove(declaration.off() | Attribute.INTEGER | Attribute.CASE | Attribute.DYNAMIC | Attribute.ARRAY);
        variable.add(on);
        if (target == null) {
            variable.setReference(null, null);
        } else {
            Assignments.setReference(
                    shell, variable, Values.text(Assignments.convert(shell, on & Attribute.CASE, null, target)));
        }
    }

    ShellError notAnArray(Operand operand) {
        return declaration.call().failure(operand.target() + ": reference variable cannot be an array");
    }

    /** Refuses text that a nameref cannot hold. */
    Reference requireName(String target) {
        Reference reference = Reference.parse(target);
        if (reference == null) {
            throw declaration.call().failure("`" + target + "': invalid variable name for name reference");
        }
        return reference;
    }

    /** Returns what the nameref is to hold, which without a new value is the old one. */
    private @Nullable String target(Place place, Operand operand) {
        Shell shell = declaration.shell();
        Variable variable = place.variable();
        Object old = variable == null || variable.has(Attribute.ARRAY)
                ? null
                : shell.variables().contents(variable);
        Object given = operand.value();
        Object value = given == null ? old : operand.append() && old != null ? Values.concat(old, given) : given;
        if (value == null) {
            return null;
        }
        String target = Values.text(value);
        if (target.isEmpty() && given != null && !place.has(Attribute.ARRAY)) {
            throw Assignments.invalidName(target);
        }
        if (requireName(target).name().equals(operand.name()) && given != null) {
            refuseCircle(operand);
        }
        return target;
    }

    private void refuseCircle(Operand operand) {
        Shell shell = declaration.shell();
        if (shell.bindings().functionScope() == 0) {
            String problem = "nameref variable self references not allowed";
            throw operand.append()
                    ? ShellError.assignment(operand.name(), problem)
                    : declaration.call().failure(operand.name() + ": " + problem);
        }
        String warning = "warning: " + operand.name() + ": circular name reference";
        if (!operand.append()) {
            declaration.call().report(warning);
        }
        shell.report(warning);
    }
}
