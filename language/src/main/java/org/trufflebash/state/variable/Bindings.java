package org.trufflebash.state.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.option.Options;
import org.trufflebash.state.option.SavedOptions;
import org.trufflebash.state.symbol.SlotTable;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;

/**
 * A shell's variables by slot. Dynamic scope is shallow binding: a slot holds the innermost binding, which links to
 * the one it hides, and leaving a scope unlinks what the scope bound.
 *
 * <p>A subshell starts out with its parent's bindings and copies each before its first write. A parent that waits for
 * its subshell goes on writing in place. One that runs beside its subshells gives up ownership, and takes it back
 * without copying once they have all ended, so that pipelines in a loop do not copy a growing array.
 */
public final class Bindings extends SlotTable<Variable> {
    private static final Volume<Variable> EMPTY = emptyVolume(new Variable[1][PAGE_SIZE]);
    private static final Symbol[] NO_SYMBOLS = {};

    /** The first pages once more, under a type that spares each look-up a cast. That is a seventh of a compiled graph. */
    private @Nullable Variable[][] pages = firstPages();

    private final @Nullable Bindings parent;
    private final boolean concurrent;

    /** The names bound in open scopes, innermost last. Null marks where options were saved. */
    private @Nullable Symbol[] bound = NO_SYMBOLS;

    private @Nullable SavedOptions savedOptions;

    private int boundCount;
    private int depth;
    private int functionScope;

    /** The number of live descendants on other threads, which may be reading these bindings. */
    private int readers;

    public Bindings() {
        super(EMPTY);
        parent = null;
        concurrent = false;
    }

    public Bindings(Bindings parent, boolean concurrent) {
        super(parent, concurrent);
        this.parent = parent;
        this.concurrent = concurrent;
        depth = parent.depth;
        functionScope = parent.functionScope;
        savedOptions = parent.savedOptions;
        if (concurrent) {
            countReader(1);
        }
    }

    /** Ends a subshell's use of its ancestors' bindings. */
    public void release() {
        if (concurrent) {
            countReader(-1);
        }
    }

    /** Returns the innermost binding, for reading. */
    public @Nullable Variable find(Symbol symbol) {
        int slot = symbol.slot();
        return slot < VOLUME_SIZE * PAGE_SIZE ? pages[slot >>> PAGE_BITS][slot & (PAGE_SIZE - 1)] : findLater(symbol);
    }

    /** Returns the binding that is visible from the given scope, for reading. */
    public @Nullable Variable findFrom(Symbol symbol, int scope) {
        Variable variable = find(symbol);
        while (variable != null && variable.scope() > scope) {
            variable = variable.outer;
        }
        return variable;
    }

    /** Tells whether a variable may be changed in place. */
    public boolean owns(Variable variable) {
        return variable.owner == owner();
    }

    /** Returns the innermost binding for writing; if there is none, a new global. */
    public Variable writable(Symbol symbol) {
        Variable variable = find(symbol);
        return variable == null ? writableIn(symbol, 0) : writable(variable);
    }

    /** Returns the given binding, or the copy that replaces it, for writing. */
    public Variable writable(Variable variable) {
        return owns(variable) ? variable : writableIn(variable.symbol(), variable.scope());
    }

    /** Returns the binding at a place for writing; if there is none, a new global. */
    public Variable writable(Place place) {
        Variable variable = place.variable();
        return variable == null ? writableIn(place.symbol(), 0) : writable(variable);
    }

    /** Returns the binding in exactly the given scope for writing, making it if need be. */
    @TruffleBoundary
    public Variable writableIn(Symbol symbol, int scope) {
        Variable inner = ownInnerBindings(symbol, scope);
        Variable found = inner == null ? find(symbol) : inner.outer;
        Variable variable;
        if (found != null && found.scope() == scope) {
            variable = own(found);
        } else {
            variable = new Variable(symbol, scope, found, owner());
            if (scope > 0) {
                noteBound(symbol);
            }
        }
        link(symbol, inner, variable);
        return variable;
    }

    /** Removes a binding, which uncovers the one it hid. */
    @TruffleBoundary
    public void remove(Variable variable) {
        link(variable.symbol(), ownInnerBindings(variable.symbol(), variable.scope()), variable.outer);
    }

    /** Binds a name that the innermost scope has not bound yet. */
    @TruffleBoundary
    public Variable push(Symbol symbol, int attributes) {
        Variable variable = new Variable(symbol, depth, find(symbol), owner());
        variable.add(attributes);
        store(symbol, variable);
        noteBound(symbol);
        return variable;
    }

    /** Returns the depth of the innermost scope. */
    public int depth() {
        return depth;
    }

    /** Returns the depth of the running function's scope, or 0 outside functions. */
    public int functionScope() {
        return functionScope;
    }

    /** Opens the scope of a function or of a command's assignments, and returns the mark that closes it. */
    public int open() {
        depth++;
        return boundCount;
    }

    public void setFunctionScope(int scope) {
        functionScope = scope;
    }

    /** Has the options restored when the function returns, or else when the innermost scope closes. The last call counts. */
    public void saveOptions(Options options, boolean byLocal) {
        int scope = byLocal ? functionScope : depth;
        if (savedOptions == null || savedOptions.find(scope) == null) {
            savedOptions = new SavedOptions(scope, byLocal, options, savedOptions);
            noteBound(null);
        } else if (byLocal) {
            savedOptions = new SavedOptions(scope, true, options, savedOptions.without(scope));
        }
    }

    /** Tells whether the running function has said {@code local -}. */
    public boolean hasLocalOptions() {
        SavedOptions saved = savedOptions == null ? null : savedOptions.find(functionScope);
        return saved != null && saved.byLocal();
    }

    /** Closes the innermost scope, which is that of a command's assignments. */
    public void close(Shell shell, int mark) {
        closeFunction(shell, mark, functionScope);
    }

    /** Closes the innermost scope, and goes back to the function that has the given one. */
    public void closeFunction(Shell shell, int mark, int callerScope) {
        int closing = depth--;
        boolean ofFunction = closing == functionScope;
        functionScope = callerScope;
        if (boundCount != mark) {
            unbind(shell, mark, closing, ofFunction);
        }
    }

    @TruffleBoundary
    private void unbind(Shell shell, int mark, int closing, boolean ofFunction) {
        int kept = mark;
        int end = boundCount;
        for (int i = mark; i < end; i++) {
            Symbol symbol = bound[i];
            Variable variable = symbol == null ? null : find(symbol);
            if (symbol == null && restoreOptions(shell, closing)) {
                continue;
            }
            if (variable != null && variable.scope() == closing) {
                if (variable.has(Attribute.WATCHED | Attribute.PROPAGATE)) {
                    unbindWithEffects(shell, variable);
                    if (boundCount > end) {
                        // It has been handed on to the next scope.
                        boundCount = end;
                        bound[kept++] = symbol;
                    }
                } else {
                    store(variable.symbol(), variable.outer);
                }
            } else if (!ofFunction) {
                // x=1 eval 'local y' binds y for the function, beneath the scope of x.
                bound[kept++] = symbol;
            }
        }
        boundCount = kept;
    }

    private boolean restoreOptions(Shell shell, int closing) {
        SavedOptions all = savedOptions;
        SavedOptions saved = all == null ? null : all.find(closing);
        if (all == null || saved == null) {
            return false;
        }
        savedOptions = all.without(closing);
        saved.restore(shell);
        return true;
    }

    /** Removes the bindings of all open scopes, in a shell that is ending. */
    @TruffleBoundary
    public void dropLocals() {
        savedOptions = null;
        for (Variable innermost : all()) {
            if (innermost.scope() > 0) {
                link(innermost.symbol(), null, findFrom(innermost.symbol(), 0));
            }
        }
    }

    /** Returns the innermost binding of every name, in no particular order. */
    public List<Variable> all() {
        return values();
    }

    @TruffleBoundary
    private void unbindWithEffects(Shell shell, Variable variable) {
        remove(variable);
        if (variable.has(Attribute.PROPAGATE)) {
            propagate(shell, variable);
        }
        shell.variables().changed(variable.symbol());
    }

    /** Hands a temporary variable on: outside POSIX mode from scope to scope, and else to the binding that it hid. */
    private void propagate(Shell shell, Variable variable) {
        boolean stepwise = depth > 0 && !shell.isOn(Option.POSIX);
        Variable hidden = find(variable.symbol());
        Variable heir = stepwise ? writableIn(variable.symbol(), heirScope(hidden)) : writable(variable.symbol());
        boolean fresh = stepwise && (hidden == null || hidden.scope() < heir.scope());
        // x=1 export x goes no further than a binding that the next scope has already, such as a local.
        boolean passing = fresh || (stepwise && !variable.has(Attribute.ONE_STEP));
        boolean onceLocal = variable.has(Attribute.ONCE_LOCAL) || variable.isLocal();
        if (passing && !heir.has(Attribute.TEMPORARY)) {
            heir.add(depth == functionScope ? Attribute.FROM_CALL : Attribute.TEMPORARY);
            heir.add(fresh && depth == functionScope ? Attribute.HANDED_ON : 0);
        }
        heir.add(onceLocal ? Attribute.ONCE_LOCAL : 0);
        int exports = variable.flags() | (hidden != null && hidden.has(Attribute.TEMPORARY) ? hidden.flags() : 0);
        heir.add(heir.has(Attribute.NAMEREF) ? 0 : exports & Attribute.EXPORT);
        Object value = variable.scalar();
        if (heir.has(Attribute.READONLY)) {
            shell.report(ShellError.readonly(heir.name()).message());

            return;
        } else if (value != null && !variable.has(Attribute.ARRAY | Attribute.NAMEREF)) {
            Place place = shell.variables().resolve(heir.symbol());
            if (place == null || place.subscript() != null) {
                return;
            }
            try {
                Assignments.assign(shell, place, value, false);
            } catch (ShellError refused) {
                shell.report(refused.message());
                return;
            }
            heir = writable(place);
            heir.add(variable.flags()
                    & (Attribute.EXPORT | Attribute.READONLY | Attribute.INTEGER | Attribute.CASE | Attribute.TRACE));
        } else {
            int kept = heir.flags() & (Attribute.OF_BINDING | Attribute.EXPORT | Attribute.CASE | Attribute.TRACE);
            heir.inherit(variable);
            heir.remove(Attribute.OF_BINDING);
            heir.add(kept);
            if (value != null && heir.has(Attribute.NAMEREF)) {
                Assignments.setReference(
                        shell, heir, Values.text(Assignments.convert(shell, kept & Attribute.CASE, null, value)));
            }
        }
        boolean onward = stepwise
                ? passing && heir.scope() > 0
                : heir.has(Attribute.TEMPORARY) && !variable.has(Attribute.ENCLOSING);
        heir.add(onward ? Attribute.PROPAGATE : 0);
    }

    /** A prefix of the running function's call counts as a part of that function's scope. */
    private int heirScope(@Nullable Variable hidden) {
        boolean ofCall = hidden != null
                && depth == functionScope
                && hidden.scope() == depth - 1
                && hidden.has(Attribute.TEMPORARY)
                && !hidden.has(Attribute.ENCLOSING);
        return ofCall ? depth - 1 : depth;
    }

    /** Makes the bindings inside the given scope writable, and returns the outermost of them. */
    private @Nullable Variable ownInnerBindings(Symbol symbol, int scope) {
        Variable inner = null;
        for (Variable next = find(symbol); next != null && next.scope() > scope; next = inner.outer) {
            Variable owned = own(next);
            link(symbol, inner, owned);
            inner = owned;
        }
        return inner;
    }

    private Variable own(Variable variable) {
        if (owns(variable) || (variable.owner.isOf(this) && !hasReaders())) {
            variable.owner = owner();
            return variable;
        }
        Variable copy = new Variable(variable.symbol(), variable.scope(), variable.outer, owner());
        copy.inherit(variable);
        return copy;
    }

    private void link(Symbol symbol, @Nullable Variable inner, @Nullable Variable variable) {
        if (inner != null) {
            inner.outer = variable;
        } else {
            store(symbol, variable);
        }
    }

    @TruffleBoundary
    private @Nullable Variable findLater(Symbol symbol) {
        return get(symbol);
    }

    private void store(Symbol symbol, @Nullable Variable variable) {
        int page = symbol.slot() >>> PAGE_BITS;
        if (ownsFirstPage(page)) {
            pages[page][symbol.slot() & (PAGE_SIZE - 1)] = variable;
        } else if (put(symbol, variable)) {
            pages = firstPages();
        }
    }

    private void noteBound(@Nullable Symbol symbol) {
        if (boundCount == bound.length) {
            growBound();
        }
        bound[boundCount++] = symbol;
    }

    private void growBound() {
        @Nullable Symbol[] more = new Symbol[Math.max(16, boundCount * 2)];
        System.arraycopy(bound, 0, more, 0, boundCount);
        bound = more;
    }

    private void countReader(int change) {
        for (Bindings ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
            synchronized (ancestor) {
                ancestor.readers += change;
            }
        }
    }

    private synchronized boolean hasReaders() {
        return readers > 0;
    }
}
