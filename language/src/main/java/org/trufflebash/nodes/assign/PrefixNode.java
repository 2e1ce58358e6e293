package org.trufflebash.nodes.assign;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Bindings;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Subscript;

/** The assignments in front of a command, which hold only while it runs. */
public final class PrefixNode extends ShellNode {
    @CompilationFinal(dimensions = 1)
    private final Assignment[] written;

    @CompilationFinal(dimensions = 1)
    private final Symbol[] symbols;

    @Children
    private final ValueNode[] values;

    private final BuiltinTable builtins;
    private final boolean mayWriteThrough;
    private final BranchProfile unusual = BranchProfile.create();

    /** {@code command} is the name that follows the assignments, or null if it has yet to be expanded. */
    public PrefixNode(
            Assignment[] written,
            Symbol[] symbols,
            ValueNode[] values,
            BuiltinTable builtins,
            @Nullable String command) {
        BuiltinCommand builtin = command == null ? null : builtins.find(command);
        mayWriteThrough =
                command == null || (builtin != null && (builtin.writesThroughPrefix() || builtin.delegates()));
        this.builtins = builtins;
        this.written = written;
        this.symbols = symbols;
        this.values = values;
    }

    /** Expands the values and binds each in the innermost scope, where the next can see it. Returns the values. */
    @ExplodeLoop
    public @Nullable Object[] bind(Shell shell, boolean traced) {
        @Nullable Object[] results = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            Variable hidden = shell.bindings().find(symbols[i]);
            if (hidden != null
                    && hidden.has(Attribute.READONLY)
                    && written[i].subscript() == null
                    && !hidden.has(Attribute.NAMEREF)) {
                // It is refused before its value is expanded.
                unusual.enter();
                bindAny(shell, symbols[i], "");
                continue;
            }
            Object value = written[i].subscript() == null ? values[i].execute(shell) : "";
            if (traced || written[i].append() || written[i].subscript() != null) {
                value = prepare(shell, i, value, traced);
            }
            results[i] = value != null && bind(shell, symbols[i], value) ? value : null;
        }
        return results;
    }

    /** Binds the results of an earlier {@link #bind(Shell, boolean)} in a new scope. */
    @ExplodeLoop
    public void bindAgain(Shell shell, @Nullable Object[] results) {
        for (int i = 0; i < symbols.length; i++) {
            Object value = results[i];
            if (value != null) {
                bind(shell, symbols[i], value);
            }
        }
    }

    /** Prepares the bindings for a builtin whose own assignments to them outlast it. */
    public void prepareFor(Shell shell, Object[] words) {
        if (mayWriteThrough) {
            markIfWrittenThrough(shell, words);
        }
    }

    @TruffleBoundary
    private void markIfWrittenThrough(Shell shell, Object[] words) {
        BuiltinCommand builtin = builtins.find(Values.text(words[0]));
        for (int next = 1; builtin != null && builtin.delegates() && next < words.length; next++) {
            builtin = builtins.find(Values.text(words[next]));
        }
        if (builtin != null && builtin.writesThroughPrefix() && shell.function(Values.text(words[0])) == null) {
            mark(shell, Attribute.WRITE_THROUGH);
        }
    }

    /** Lets the bindings outlive the command, as POSIX wants for special builtins. */
    @TruffleBoundary
    public void persist(Shell shell) {
        mark(shell, Attribute.PROPAGATE);
    }

    private void mark(Shell shell, int attribute) {
        for (Symbol symbol : symbols) {
            Variable variable = shell.bindings().find(symbol);
            if (variable != null && variable.scope() == shell.bindings().depth()) {
                shell.bindings().writable(variable).add(attribute);
            }
        }
    }

    private boolean bind(Shell shell, Symbol symbol, Object value) {
        Bindings bindings = shell.bindings();
        Variable hidden = bindings.find(symbol);
        boolean ordinary =
                hidden == null ? !symbol.isWatched() : hidden.acceptsText() && hidden.scope() < bindings.depth();
        if (ordinary) {
            initialize(bindings.push(symbol, 0), value);
            return true;
        }
        unusual.enter();
        return bindAny(shell, symbol, value);
    }

    @TruffleBoundary
    private static boolean bindAny(Shell shell, Symbol symbol, Object value) {
        Place place = shell.variables().resolve(symbol);
        Symbol target = place == null || place.subscript() != null ? symbol : place.symbol();
        if (place != null && place.has(Attribute.READONLY)) {
            if (shell.isOn(Option.POSIX)) {
                throw ShellError.readonly(target.name());
            }
            shell.reportAndCheck(ShellError.readonly(symbol.name()));
            return false;
        }
        initialize(shell.bindings().writableIn(target, shell.bindings().depth()), value);
        if (target.name().equals("POSIXLY_CORRECT") && !shell.isOn(Option.POSIX)) {
            shell.bindings().saveOptions(shell.options(), false);
        }
        shell.variables().changed(target);
        return true;
    }

    private static void initialize(Variable variable, Object value) {
        variable.add(Attribute.EXPORT | Attribute.TEMPORARY);
        variable.setScalar(value);
    }

    @TruffleBoundary
    private @Nullable Object prepare(Shell shell, int index, Object value, boolean traced) {
        Assignment assignment = written[index];
        Subscript subscript = assignment.subscript();
        if (subscript != null) {
            shell.report(Assignments.invalidName(assignment.name() + "[" + subscript.raw() + "]")
                    .message());
            return null;
        }
        Variable old = assignment.append() ? shell.variables().lookUp(symbols[index]) : null;
        // In front of a command, a nameref to an element is a variable like any other.
        Variable own = old == null && assignment.append() ? shell.bindings().find(symbols[index]) : null;
        Object whole = old != null
                ? Assignments.convert(shell, old.flags(), shell.variables().value(symbols[index]), value)
                : own != null && own.target() == null ? Assignments.convert(shell, 0, own.scalar(), value) : value;
        if (traced) {
            Tracer.assignment(shell, assignment.name() + "=", whole);
        }
        return whole;
    }
}
