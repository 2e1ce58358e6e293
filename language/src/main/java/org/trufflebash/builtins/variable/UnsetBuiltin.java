package org.trufflebash.builtins.variable;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.ElementWord;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.DynamicVariable;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.state.variable.Variable;

/** {@code unset}. */
public final class UnsetBuiltin extends Builtin {
    public UnsetBuiltin() {
        super("unset", "fnv", "unset [-f] [-v] [-n] [name ...]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        if (call.has('f') && call.has('v')) {
            throw call.failure("cannot simultaneously unset a function and a variable");
        }
        int status = 0;
        for (int i = 0; i < call.count(); i++) {
            try {
                unset(call, call.operand(i), call.rawOperand(i) instanceof ElementWord);
            } catch (ShellError e) {
                status = call.recover(e);
            }
        }
        return status;
    }

    @Override
    public BuiltinNode createNode() {
        return new UnsetNode(this);
    }

    /** Does what {@code unset -v} does, and returns its status. */
    public static int unsetVariable(Shell shell, String reference) {
        return new UnsetBuiltin().run(shell, new Object[] {"unset", "-v", reference});
    }

    private static void unset(Invocation call, String operand, boolean expanded) {
        Shell shell = call.shell();
        Reference reference = call.has('f')
                ? null
                : expanded ? Reference.parseExpanded(shell, operand) : Reference.parseOperand(shell, operand);
        Variable named = reference == null ? null : shell.variables().find(reference.name());
        if (reference == null && call.has('v')) {
            throw Assignments.invalidName(operand);
        } else if (reference == null || named == null) {
            if (!call.has('v')) {
                unsetFunction(call, operand);
            }
            return;
        }
        if (call.has('n') && (reference.subscript() != null || !named.has(Attribute.NAMEREF | Attribute.READONLY))) {
            return;
        }
        Place place = call.has('n') ? null : shell.variables().resolve(named.symbol());
        Variable variable = place == null ? named : place.variable();
        if (variable == null) {
            return;
        } else if (variable.has(Attribute.READONLY) && (variable.isSet() || !variable.has(Attribute.NAMEREF))) {
            throw call.failure(variable.name() + ": cannot unset: readonly variable");
        } else if (variable.has(Attribute.DYNAMIC)
                && DynamicVariable.of(variable).isPermanent()) {
            throw call.failure(variable.name() + ": cannot unset");
        }
        String referred = place == null ? null : place.subscript();
        if (referred != null) {
            unsetReferredElement(call, variable, referred);
        } else if (reference.subscript() == null || variable.has(Attribute.NAMEREF)) {
            shell.variables().unset(variable);
        } else {
            unsetElement(call, variable, reference.subscript(), expanded || Subscripts.isLiteralForBuiltins(shell));
        }
    }

    /** Through a nameref, an element that cannot exist is no failure. */
    private static void unsetReferredElement(Invocation call, Variable variable, String subscript) {
        Shell shell = call.shell();
        if (variable.has(Attribute.ASSOCIATIVE) && Reference.selectsAll(subscript)) {
            removeElement(call, variable, subscript, subscript);
        } else if (variable.has(Attribute.ARRAY)) {
            try {
                unsetElement(call, variable, subscript, Subscripts.isLiteralForBuiltins(shell));
            } catch (ShellError e) {
                call.recover(e);
            }
        } else if (!Reference.selectsAll(subscript)
                && Long.valueOf(0).equals(shell.variables().key(variable, subscript))) {
            shell.variables().unset(variable);
        }
    }

    private static void unsetElement(Invocation call, Variable variable, String subscript, boolean literalKey) {
        Shell shell = call.shell();
        Place place = new Place(variable.symbol(), variable, null);
        boolean all = Reference.selectsAll(subscript);
        if (all && variable.has(Attribute.ARRAY) && shell.options().isCompatibleWith(51)) {
            shell.variables().unset(variable);
        } else if (all && variable.has(Attribute.INDEXED)) {
            Assignments.writableArray(shell, place, true);
        } else if (!variable.has(Attribute.ARRAY)) {
            if (all || !Long.valueOf(0).equals(shell.variables().key(variable, subscript))) {
                throw call.failure(variable.name() + ": not an array variable");
            }
            shell.variables().unset(variable);
        } else {
            removeElement(call, variable, Subscripts.key(shell, variable, subscript, literalKey), subscript);
        }
    }

    private static void removeElement(Invocation call, Variable variable, Object key, String subscript) {
        Place place = new Place(variable.symbol(), variable, null);
        Object position = Assignments.position(call.shell(), place, key);
        if (position == null) {
            throw call.failure("[" + subscript + "]: bad array subscript");
        } else if (variable.isSet()) {
            switch (Assignments.writableArray(call.shell(), place, false)) {
                case IndexedArray array -> array.remove((Long) position);
                case AssociativeArray array -> array.remove(Values.text(position));
            }
        }
    }

    private static void unsetFunction(Invocation call, String name) {
        Shell shell = call.shell();
        ShellFunction function = shell.function(name);
        if (function != null && function.has(Attribute.READONLY)) {
            throw call.failure(name + ": cannot unset: readonly function");
        } else if (function != null) {
            shell.commands().setFunction(function.symbol(), null);
        }
    }
}
