package org.trufflebash.state.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Command;
import org.trufflebash.text.Text;

/** The rules for reading and unsetting variables, in full. Nodes put fast paths for plain variables in front. */
public final class Variables {
    private static final int LONGEST_CHAIN = 8;

    private final Shell shell;

    public Variables(Shell shell) {
        this.shell = shell;
    }

    /** Returns the innermost binding of a name, without following namerefs. */
    public @Nullable Variable find(String name) {
        Symbol symbol = shell.symbols().findVariable(name);
        return symbol == null ? null : shell.bindings().find(symbol);
    }

    /** Returns the text of {@code $name}, or null if that is unset. */
    @TruffleBoundary
    public @Nullable String get(String name) {
        Variable variable = find(name);
        Object value = variable == null ? null : value(variable.symbol());
        return value == null ? null : Values.text(value);
    }

    /** Returns the text of {@code $name}, or the fallback if that is unset. */
    public String get(String name, String fallback) {
        return Objects.requireNonNullElse(get(name), fallback);
    }

    /** Returns the number in a setting such as {@code COLUMNS}, or the fallback if it is unset or holds other text. */
    public long integer(String name, long fallback) {
        return Objects.requireNonNullElse(Values.parseInteger(get(name, "")), fallback);
    }

    /** Assigns to a variable of the shell's own. Use {@link Assignments} for names that a script gave. */
    @TruffleBoundary
    public void set(String name, Object value) {
        Assignments.assign(shell, shell.symbols().variable(name), value, false);
    }

    /** Returns the value of {@code $name}, or null if that is unset. */
    @TruffleBoundary
    public @Nullable Object value(Symbol symbol) {
        Variable variable = shell.bindings().find(symbol);
        if (variable == null || variable.isPlainToRead()) {
            return variable == null ? null : variable.scalar();
        }
        Place place = resolve(symbol);
        return place == null ? null : value(place);
    }

    /** Returns the value at a place, or null if that is unset. */
    public @Nullable Object value(Place place) {
        Variable variable = place.variable();
        String subscript = place.subscript();
        if (variable == null || (subscript != null && variable.has(Attribute.NAMEREF))) {
            if (subscript != null && !Reference.selectsAll(subscript)) {
                // For its effects and errors.
                key(null, subscript);
            }
            return null;
        } else if (subscript == null) {
            Object contents = contents(variable);
            return contents instanceof ShellArray array ? array.first() : contents;
        } else if (Reference.selectsAll(subscript)) {
            Object[] values = values(variable);
            return values.length == 0 ? null : Values.join(values, " ");
        }
        return element(variable, key(variable, subscript));
    }

    /** Returns what a variable holds: a value, a {@link ShellArray}, or null if it is unset. */
    @TruffleBoundary
    public @Nullable Object contents(Variable variable) {
        if (variable.has(Attribute.DYNAMIC)) {
            DynamicVariable dynamic = DynamicVariable.of(variable);
            if (dynamic == DynamicVariable.SECONDS && !variable.has(Attribute.INTEGER)) {
                // Until it has been read, what is assigned to it is not evaluated.
                shell.bindings().writable(variable).add(Attribute.INTEGER);
            }
            return dynamic.read(shell);
        }
        return variable.has(Attribute.ARRAY) ? variable.contents() : variable.scalar();
    }

    /** Returns a variable's elements; a scalar counts as an array of one. */
    @TruffleBoundary
    public ShellArray array(@Nullable Variable variable) {
        Object contents = variable == null ? null : contents(variable);
        return contents instanceof ShellArray array ? array : ShellArray.of(false, contents);
    }

    /** Returns the values of <code>${name[@]}</code>. */
    public Object[] values(@Nullable Variable variable) {
        return array(variable).values();
    }

    /** Expands and evaluates a subscript, to text for an associative array and to a {@code Long} otherwise. */
    @TruffleBoundary
    public Object key(@Nullable Variable variable, String subscript) {
        return shell.expander().subscript(shell, subscript, variable != null && variable.has(Attribute.ASSOCIATIVE));
    }

    /** Returns an element, or null if it is unset. A subscript that can name none is reported, but is no failure. */
    @TruffleBoundary
    public @Nullable Object element(Variable variable, Object key) {
        if (variable.has(Attribute.ASSOCIATIVE)) {
            if (Values.isEmpty(key)) {
                return badSubscript(variable.name());
            }
            return contents(variable) instanceof AssociativeArray array ? array.get(Values.text(key)) : null;
        }
        long index = (Long) key;
        if (index >= 0 && variable.contents() instanceof DynamicVariable dynamic && dynamic.listsFrames()) {
            return dynamic.frame(shell, index);
        }
        IndexedArray array = (IndexedArray) array(variable);
        if (index < 0 && variable.has(Attribute.INDEXED)) {
            index += array.lastIndex() + 1;
        }
        return index < 0 ? badSubscript(variable.name()) : array.get(index);
    }

    /** Reports a subscript that names no element, which expands to nothing. */
    @TruffleBoundary
    public @Nullable Object badSubscript(String name) {
        shell.reportAndCheck(ShellError.expansion(name, "bad array subscript"));
        return null;
    }

    /** Follows namerefs. If they go round in a circle, this warns and returns null. */
    @TruffleBoundary
    public @Nullable Place resolve(Symbol symbol) {
        return resolve(symbol, shell.bindings().find(symbol));
    }

    /** Follows namerefs from a given binding of the symbol. */
    public @Nullable Place resolve(Symbol symbol, @Nullable Variable start) {
        Symbol name = symbol;
        Variable variable = start;
        for (int links = 0; variable != null && variable.has(Attribute.NAMEREF) && variable.isSet(); links++) {
            if (links == LONGEST_CHAIN) {
                return null;
            }
            Symbol target = variable.target();
            if (target == null) {
                return elementPlace(Values.text(Objects.requireNonNull(variable.scalar())));
            }
            Variable next = shell.bindings().find(target);
            if (next != null && (next == start || next == variable)) {
                shell.report("warning: " + symbol.name() + ": circular name reference");
                // f() { local -n x=$1; }; f x reaches the global x.
                return next.scope() > 0 ? new Place(target, shell.bindings().findFrom(target, 0), null) : null;
            }
            name = target;
            variable = next;
        }
        return new Place(name, variable, null);
    }

    /** Returns the variable that a name leads to, or null if there is none or it leads to an element. */
    @TruffleBoundary
    public @Nullable Variable lookUp(Symbol symbol) {
        Place place = resolve(symbol);
        return place == null || place.subscript() != null ? null : place.variable();
    }

    /** Like {@link #lookUp}, for a question asked on the way to an access that will do any warning. */
    @TruffleBoundary
    public @Nullable Variable lookUpQuietly(Symbol symbol) {
        return followNames(symbol, null).variable();
    }

    /** Follows the namerefs that hold plain names. At one that is unset or names an element, there is no variable. */
    private Place followNames(Symbol symbol, @Nullable String subscript) {
        Symbol name = symbol;
        Variable variable = shell.bindings().find(name);
        for (int links = 0; links < LONGEST_CHAIN && variable != null && variable.has(Attribute.NAMEREF); links++) {
            Symbol target = variable.target();
            if (target == null) {
                return new Place(name, null, subscript);
            }
            Variable next = shell.bindings().find(target);
            variable = next == variable ? shell.bindings().findFrom(target, 0) : next;
            name = target;
        }
        return new Place(name, variable, subscript);
    }

    /** Answers {@code test -v}, for a name with or without a subscript. */
    @TruffleBoundary
    public boolean isSet(String reference) {
        if (Text.isDigits(reference)) {
            Long position = Values.parseInteger(reference);
            return position != null && position <= shell.parameters().count();
        }
        Reference parsed = Reference.parse(reference);
        Variable named = parsed == null ? null : find(parsed.name());
        String subscript = parsed == null ? null : parsed.subscript();
        if (parsed == null || named == null) {
            if (parsed != null && subscript != null && !parsed.isAll()) {
                // For its effects and errors.
                key(null, subscript);
            }
            return false;
        }
        if (subscript == null) {
            Place place = resolve(named.symbol());
            return place != null && place.subscript() == null && value(place) != null;
        }
        Variable variable = lookUp(named.symbol());
        if (variable == null) {
            return false;
        }
        boolean literalKey =
                variable.has(Attribute.ASSOCIATIVE) && !shell.options().isCompatibleWith(51);
        if (parsed.isAll() && !literalKey) {
            return array(variable).size() > 0;
        }
        boolean literal = shell.command() instanceof Command.Conditional
                ? Subscripts.isLiteralForSyntax(shell)
                : Subscripts.isLiteralForBuiltins(shell);
        return element(variable, Subscripts.key(shell, variable, subscript, literal)) != null;
    }

    /** Returns the visible variables, sorted by name. Some may be declared but unset. */
    public List<Variable> all() {
        return startingWith("");
    }

    /** Returns those of {@link #all} whose names have the given start. */
    @TruffleBoundary
    public List<Variable> startingWith(String prefix) {
        TreeMap<String, Variable> sorted = new TreeMap<>();
        for (Variable variable : shell.bindings().all()) {
            if (variable.name().startsWith(prefix)) {
                sorted.put(variable.name(), variable);
            }
        }
        return new ArrayList<>(sorted.values());
    }

    /** Unsets the innermost binding of a name, even if it is readonly. */
    @TruffleBoundary
    public void unset(String name) {
        Variable variable = find(name);
        if (variable != null) {
            unset(variable);
        }
    }

    /** Unsets a binding. A local of the running function stays local; any other uncovers the binding it hid. */
    @TruffleBoundary
    public void unset(Variable variable) {
        Bindings bindings = shell.bindings();
        if (variable.has(Attribute.DYNAMIC) && DynamicVariable.of(variable).isRenewed()) {
            return;
        }
        boolean local =
                variable.isLocal() || (variable.has(Attribute.ONCE_LOCAL) && !variable.has(Attribute.TEMPORARY));
        if (local && (variable.scope() == bindings.functionScope() || shell.isOn(Option.LOCALVAR_UNSET))) {
            Variable kept = bindings.writable(variable);
            kept.remove(~(Attribute.WATCHED
                    | Attribute.ONCE_LOCAL
                    | (kept.has(Attribute.FROM_CALL) ? Attribute.FROM_CALL | Attribute.EXPORT : 0)));
            kept.setContents(null);
        } else {
            bindings.remove(variable);
        }
        changed(variable.symbol());
    }

    /** Marks the variables in front of the running {@code eval} or {@code source}. */
    public void encloseInPrefix() {
        if (shell.command() instanceof Command.Simple command) {
            for (Assignment assignment : command.assignments()) {
                Variable variable = lookUpQuietly(shell.symbols().variable(assignment.name()));
                if (variable != null
                        && variable.has(Attribute.TEMPORARY)
                        && variable.scope() == shell.bindings().depth()) {
                    shell.bindings()
                            .writable(variable)
                            .add(Attribute.ENCLOSING | (shell.functionDepth() == 0 ? Attribute.OUTERMOST : 0));
                }
            }
        }
    }

    /** Lets a writable variable from in front of a command outlive it, as {@code export} and {@code readonly} do. */
    public void makeLasting(Variable variable) {
        boolean ownPrefix = variable.has(Attribute.TEMPORARY)
                && !variable.has(Attribute.ENCLOSING)
                && variable.scope() == shell.bindings().depth();
        variable.add(Attribute.PROPAGATE | (ownPrefix ? Attribute.ONE_STEP : 0));
    }

    /** Fixes the value of {@code $_} if the writable variable is that one and has just become readonly. */
    public void freezeLastArgument(Variable variable) {
        if (variable.has(Attribute.READONLY) && variable.name().equals("_")) {
            Object value = contents(variable);
            variable.setContents(value == null ? null : Values.text(value));
            variable.remove(Attribute.DYNAMIC);
            if (!shell.needsAttention()) {
                // The command began as one that nothing looks after.
                refuseLastArgument();
            }
            shell.reviewAttention();
        }
    }

    /** Tells whether {@code _} is readonly, so that every simple command fails to set it. */
    @TruffleBoundary
    public boolean isLastArgumentFrozen() {
        Variable variable = shell.bindings().find(shell.symbols().lastArgument());
        return variable != null && variable.has(Attribute.READONLY);
    }

    /** Reports that a command could not set {@code $_}, if that is so. */
    public void refuseLastArgument() {
        if (isLastArgumentFrozen()) {
            shell.reportAndCheck(ShellError.readonly("_"));
        }
    }

    /** Lets the shell react to a variable that was assigned or unset. */
    public void changed(Symbol symbol) {
        if (symbol.isWatched()) {
            WatchedVariables.changed(shell, symbol.name());
        }
    }

    private @Nullable Place elementPlace(String text) {
        Reference reference = Reference.parse(text);
        if (reference == null) {
            return null;
        }
        Symbol symbol = shell.symbols().variable(reference.name());
        Place place = followNames(symbol, reference.subscript());
        Variable last = place.variable() == null ? shell.bindings().find(place.symbol()) : null;
        // Namerefs that lead to an element of a nameref stop there.
        return last != null && last.has(Attribute.NAMEREF)
                ? new Place(symbol, shell.bindings().find(symbol), reference.subscript())
                : place;
    }
}
