package org.trufflebash.builtins.variable;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.call.RunningText;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Bindings;
import org.trufflebash.state.variable.DynamicVariable;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Command;

/**
 * What {@code declare} does to each of its operands.
 *
 * @param on the attributes to add
 * @param off the attributes to remove
 */
record Declaration(Invocation call, int on, int off, Scope scope) {

    private static final String TO_INDEXED = "cannot convert associative to indexed array";

    /** Where the variable is. */
    enum Scope {
        /** In the running function, or global outside one. */
        LOCAL,
        /** Like {@link #LOCAL}, starting from the value and attributes of the variable that it hides. */
        INHERITING,
        GLOBAL,
        /** Wherever the name is bound already. */
        VISIBLE
    }

    /** Declares one operand, or throws the reason why not. */
    void apply(Object word) {
        Operand operand = Operand.of(shell(), word);
        if (operand == null) {
            throw Assignments.invalidName(Values.text(word));
        }
        apply(operand);
    }

    private void apply(Operand operand) {
        Symbol symbol = shell().symbols().variable(operand.name());
        boolean list = operand.value() instanceof ArrayElements;
        if (list && (on & Attribute.NAMEREF) != 0) {
            // Bash assigns a list while it expands the words, so before the builtin can object.
            without(Attribute.NAMEREF).apply(operand);
            if (!new Place(symbol, existing(symbol), null).has(Attribute.NAMEREF)) {
                throw new NamerefDeclaration(this).notAnArray(operand);
            }
        } else if ((on & Attribute.ARRAY) == Attribute.ARRAY) {
            without(Attribute.INDEXED).apply(list ? operand : new Operand(operand.name(), null, false, null));
            throw call.failure(operand.name() + ": " + TO_INDEXED);
        } else if ((on & (Attribute.NAMEREF | Attribute.ARRAY)) == Attribute.NAMEREF) {
            new NamerefDeclaration(this).apply(symbol, operand);
        } else {
            Place place = locate(symbol, operand);
            if (place != null) {
                declare(place, operand);
            }
        }
    }

    private Declaration without(int attributes) {
        return new Declaration(call, on & ~attributes, off, scope);
    }

    private void declare(Place place, Operand operand) {
        check(place, operand);
        Variable variable = bind(place);
        String subscript = operand.subscript() != null ? operand.subscript() : place.subscript();
        boolean wasArray = variable.has(Attribute.ARRAY);
        changeKind(variable, subscript != null || operand.value() instanceof ArrayElements, place.variable() != null);
        if (variable.has(Attribute.NAMEREF) && operand.value() != null) {
            checkFirstTarget(variable, Values.text(operand.value()));
        }
        variable.remove(off & ~Attribute.NAMEREF);
        variable.add(on & ~(Attribute.READONLY | Attribute.NAMEREF));
        try {
            if (operand.value() != null) {
                assign(new Place(variable.symbol(), variable, subscript), operand, operand.value(), wasArray);
            }
        } finally {
            finish(shell().bindings().writableIn(variable.symbol(), variable.scope()));
        }
    }

    /** A global nameref without a target does not survive a value that is no name. */
    private void checkFirstTarget(Variable nameref, String target) {
        if (depth() > 0) {
            new NamerefDeclaration(this).requireName(target);
        }
        // With -i the value is evaluated, and a number is no name.
        boolean number = ((on | (nameref.flags() & ~off)) & Attribute.INTEGER) != 0;
        if (number || Reference.parse(target) == null) {
            nameref.add(on & Attribute.INTEGER);
            if (nameref.scope() == 0) {
                shell().bindings().remove(nameref);
            }
            throw Reference.parse(target) != null ? call.failure("") : Assignments.invalidName(target);
        }
    }

    Shell shell() {
        return call.shell();
    }

    /** Returns the depth of the scope to bind in, or -1 for wherever the name is visible. */
    private int depth() {
        int function = shell().bindings().functionScope();
        return scope == Scope.GLOBAL ? 0 : scope == Scope.VISIBLE || function == 0 ? -1 : function;
    }

    /** Returns the binding that this declaration changes, if there is one yet. */
    @Nullable
    Variable existing(Symbol symbol) {
        int depth = depth();
        Variable variable = shell().bindings().find(symbol);
        if (depth > 0 && variable != null && variable.scope() > depth && !hasOwnPrefix()) {
            return null;
        }
        variable = depth < 0 ? variable : shell().bindings().findFrom(symbol, depth);
        return variable == null || depth < 0 || variable.scope() == depth ? variable : null;
    }

    /** Follows a nameref, unless the declaration is about the nameref itself. */
    private @Nullable Place locate(Symbol symbol, Operand operand) {
        Variable variable = existing(symbol);
        boolean itself = (off & Attribute.NAMEREF) != 0 && operand.value() == null;
        if (variable == null || !variable.has(Attribute.NAMEREF)) {
            return new Place(symbol, variable, null);
        } else if (itself && variable.has(Attribute.READONLY) && variable.isSet()) {
            throw call.failure(symbol.name() + ": readonly variable");
        } else if (itself) {
            return new Place(symbol, variable, null);
        } else if (depth() <= 0 && operand.subscript() != null && operand.value() != null) {
            Place replaced = new Place(symbol, variable, null);
            Assignments.warnOfLostNameref(shell(), replaced);
            return replaced;
        }
        Place place = shell().variables().resolve(symbol, variable);
        if (place != null && (off & Attribute.NAMEREF) != 0) {
            shell().bindings().writable(variable).remove(Attribute.NAMEREF);
        }
        // It is the target that becomes a local, or a global.
        return place == null || depth() < 0 || place.symbol().equals(symbol)
                ? place
                : new Place(place.symbol(), existing(place.symbol()), place.subscript());
    }

    void check(Place place, Operand operand) {
        String name = place.symbol().name();
        Variable hidden =
                place.variable() == null && depth() > 0 ? shell().bindings().find(place.symbol()) : null;
        if (hidden != null
                && hidden.has(Attribute.READONLY)
                && (hidden.scope() == 0
                        || hidden.has(Attribute.OUTERMOST)
                        || (isFromCall(hidden) && operand.value() != null))) {
            throw refusal(operand, name + ": readonly variable");
        } else if (hidden != null
                && hidden.has(Attribute.DYNAMIC)
                && DynamicVariable.of(hidden).refusesAssignment()) {
            throw call.failure(name + ": variable may not be assigned value");
        } else if (place.has(Attribute.READONLY) && operand.value() instanceof ArrayElements) {
            throw shell().abandon(ShellError.readonly(name));
        } else if (place.has(Attribute.READONLY) && (operand.value() != null || (off & Attribute.READONLY) != 0)) {
            throw call.failure(operand.name() + ": readonly variable");
        } else if (place.has(off & Attribute.ARRAY)) {
            throw call.failure(name + ": cannot destroy array variables in this way");
        }
        // A local that starts from the variable that it hides starts with that kind too.
        Place start = hidden != null && inherits(hidden) ? new Place(place.symbol(), hidden, null) : place;
        String conversion = null;
        if ((on & Attribute.INDEXED) != 0 && start.has(Attribute.ASSOCIATIVE)) {
            conversion = TO_INDEXED;
        } else if ((on & Attribute.ASSOCIATIVE) != 0 && start.has(Attribute.INDEXED)) {
            conversion = "cannot convert indexed to associative array";
        }
        if (conversion != null) {
            throw refusal(operand, operand.name() + ": " + conversion);
        }
    }

    /** A list is refused when it is assigned. Only {@code declare} in a function gets to refuse it a second time. */
    private ShellError refusal(Operand operand, String message) {
        if (operand.value() instanceof ArrayElements) {
            ShellError first = new ShellError(ShellError.Kind.ASSIGNMENT, enteredCommand() + message, 1);
            if (shell().bindings().functionScope() == 0 || scope == Scope.VISIBLE) {
                throw shell().abandon(first);
            }
            shell().report(first.message());
        }
        return call.failure(message);
    }

    /** Until its first command has been expanded, a function, {@code eval} or {@code source} is what bash blames. */
    private String enteredCommand() {
        CallFrame frame = shell().frame();
        ShellFunction function = frame == null ? null : shell().function(frame.name());
        Command running = shell().command();
        if (running == null) {
            return "";
        } else if (function != null && running.equals(function.body().syntax().opening())) {
            return function.name() + ": ";
        }
        RunningText text = shell().text();
        return text != null && running.equals(text.opening()) ? text.builtin() + ": " : "";
    }

    /** Returns the variable for writing. A new local is exported if the one that it hides is. */
    Variable bind(Place place) {
        Bindings bindings = shell().bindings();
        if (place.variable() != null) {
            Variable existing = bindings.writable(place.variable());
            existing.remove(depth() > 0 ? Attribute.HANDED_ON : 0);
            Variable prefix = bindings.find(place.symbol());
            Object given = prefix != null && depth() > 0 && prefix.scope() > depth() && existing.acceptsText()
                    ? prefix.scalar()
                    : null;
            if (given != null) {
                // x=1 local x
                existing.setScalar(given);
                existing.add(Attribute.EXPORT);
            }
            return existing;
        }
        int depth = Math.max(0, depth());
        Variable hidden = depth == 0 ? null : bindings.find(place.symbol());
        boolean prefixed = hidden != null && hidden.has(Attribute.TEMPORARY);
        if (hidden != null && prefixed && hidden.scope() > depth && !hasOwnPrefix()) {
            // In x=1 eval 'local x=2', the local is the temporary variable.
            return bindings.writable(hidden);
        }
        Variable variable = bindings.writableIn(place.symbol(), depth);
        variable.add(
                depth == 0 && (on & Attribute.ARRAY) == 0 && shell().isOn(Option.ALLEXPORT) ? Attribute.EXPORT : 0);
        boolean replaces = hidden != null && isFromCall(hidden);
        if (hidden != null && replaces) {
            bindings.remove(hidden);
        }
        if (hidden == null || hidden.has(Attribute.DYNAMIC)) {
            return variable;
        }
        if (inherits(hidden)) {
            variable.inherit(hidden);
            variable.remove(Attribute.OF_BINDING | Attribute.NAMEREF | Attribute.READONLY);
            variable.remove(
                    !replaces && hidden.has(Attribute.TEMPORARY | Attribute.FROM_CALL)
                            ? Attribute.INTEGER | Attribute.CASE
                            : 0);
        }
        if (replaces && hidden.scope() < depth) {
            variable.add(Attribute.FROM_CALL | (hidden.flags() & (Attribute.READONLY | Attribute.PROPAGATE)));
        }
        variable.add(hidden.flags() & Attribute.EXPORT);
        return variable;
    }

    /** In {@code x=1 f}, a local {@code x} of {@code f} starts as 1. */
    private boolean inherits(Variable hidden) {
        return hidden.has(Attribute.TEMPORARY | Attribute.FROM_CALL)
                || scope == Scope.INHERITING
                || shell().isOn(Option.LOCALVAR_INHERIT);
    }

    /** Tells whether a variable stands in front of this function's call or of this command, so that a local replaces it. */
    boolean isFromCall(Variable hidden) {
        return hidden.has(Attribute.TEMPORARY) && hidden.scope() >= depth() - 1 && !hidden.has(Attribute.ENCLOSING);
    }

    private boolean hasOwnPrefix() {
        return shell().command() instanceof Command.Simple command
                && !command.assignments().isEmpty();
    }

    private void changeKind(Variable variable, boolean needsArray, boolean existed) {
        int kind = (on & Attribute.ARRAY) != 0 ? on & Attribute.ARRAY : needsArray ? Attribute.INDEXED : 0;
        if (kind == 0 || variable.has(Attribute.ARRAY)) {
            return;
        }
        Object first =
                variable.has(Attribute.NAMEREF) ? null : shell().variables().contents(variable);
        variable.remove(Attribute.NAMEREF | Attribute.DYNAMIC);
        variable.add(kind);
        // A local loses its value on the way.
        boolean keeps = depth() <= 0 || shell().isOn(Option.LOCALVAR_INHERIT);
        variable.add(kind != Attribute.INDEXED && existed && keeps ? Attribute.CONVERTED : 0);
        variable.setContents(first == null ? null : ShellArray.forVariable(variable.flags(), keeps ? first : null));
    }

    private void assign(Place place, Operand operand, Object value, boolean wasArray) {
        Object assigned = value;
        boolean arrayMeant = (on & Attribute.ARRAY) != 0 || (wasArray && place.subscript() == null);
        if (value instanceof String text && text.startsWith("(") && text.endsWith(")")) {
            if (arrayMeant) {
                assigned = shell().expander().expandArray(shell(), text, place.has(Attribute.ASSOCIATIVE));
            } else if (!wasArray
                    && operand.subscript() != null
                    && !shell().isOn(Option.POSIX)
                    && !shell().options().isCompatibleWith(43)) {
                shell().report("warning: " + operand.target() + "=" + text
                        + ": quoted compound array assignment deprecated");
            }
        }
        String subscript = operand.subscript();
        if (subscript != null && !(assigned instanceof ArrayElements)) {
            Assignments.assignSubscript(
                    shell(),
                    place,
                    subscript,
                    Operand.hasLiteralKey(shell(), operand.name()),
                    assigned,
                    operand.append());
        } else if (!(assigned instanceof ArrayElements elements)) {
            Assignments.assign(shell(), place, assigned, operand.append());
        } else if (operand.subscript() != null && value instanceof ArrayElements) {
            throw shell().abandon(ShellError.assignment(operand.target(), "cannot assign list to array member"));
        } else {
            try {
                elements.assignTo(shell(), place, operand.append(), value instanceof ArrayElements);
            } catch (ShellError e) {
                if (e.kind() == ShellError.Kind.ARITHMETIC) {
                    throw shell().abandon(e);
                }
                throw e;
            }
        }
    }

    private void finish(Variable variable) {
        variable.add(on & Attribute.READONLY);
        variable.remove(off & Attribute.NAMEREF);
        if (variable.has(Attribute.TEMPORARY | Attribute.FROM_CALL)
                && (on & (Attribute.READONLY | Attribute.EXPORT)) != 0) {
            shell().variables().makeLasting(variable);
        }
        shell().variables().freezeLastArgument(variable);
        if (!variable.isSet()) {
            shell().variables().changed(variable.symbol());
        }
    }
}
