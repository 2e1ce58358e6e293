package org.trufflebash.state;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shell's variables by slot. Dynamic scope is shallow binding: a slot holds the innermost binding, which links to
 * the one it hides, and leaving a scope unlinks what the scope bound.
 *
 * <p>A subshell starts out with its parent's bindings and copies each before its first write. A parent that waits for
 * its subshell goes on writing in place. One that runs beside its subshells gives up ownership, and takes it back
 * without copying once they have all ended, so that pipelines in a loop do not copy a growing array.
 */
public final class Bindings {
    private static final Symbol[] NO_SYMBOLS = {};

    private final @Nullable Bindings parent;
    private final boolean concurrent;
    private @Nullable Variable[] cells;
    private boolean cellsBorrowed;
    private Owner owner = new Owner(this);

    /** The names bound in open scopes, innermost last. */
    private Symbol[] bound = NO_SYMBOLS;

    private int boundCount;
    private int depth;
    private int functionScope;

    /** The number of live descendants on other threads, which may be reading these bindings. */
    private int readers;

    Bindings() {
        parent = null;
        concurrent = false;
        cells = new Variable[256];
    }

    Bindings(Bindings parent, boolean concurrent) {
        this.parent = parent;
        this.concurrent = concurrent;
        cells = concurrent ? parent.cells.clone() : parent.cells;
        cellsBorrowed = !concurrent;
        depth = parent.depth;
        functionScope = parent.functionScope;
        if (concurrent) {
            countReader(1);
            for (Bindings waiting = parent; waiting != null; waiting = waiting.concurrent ? null : waiting.parent) {
                waiting.owner = new Owner(waiting);
            }
        }
    }

    /** Ends a subshell's use of its ancestors' bindings. */
    void release() {
        if (concurrent) {
            countReader(-1);
        }
    }

    /** Returns the innermost binding, for reading. */
    public @Nullable Variable find(Symbol symbol) {
        int slot = symbol.slot();
        return slot < cells.length ? cells[slot] : null;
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
        return variable.owner == owner;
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
            variable = new Variable(symbol, scope, found, owner);
            if (scope > 0) {
                growBound();
                bound[boundCount++] = symbol;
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

    /** Tells whether {@link #push} can bind the name without growing or copying anything. */
    public boolean canPush(Symbol symbol) {
        return hasRoom(1) && hasSlot(symbol);
    }

    public boolean hasRoom(int bindings) {
        return !cellsBorrowed && boundCount + bindings <= bound.length;
    }

    public boolean hasSlot(Symbol symbol) {
        return symbol.slot() < cells.length;
    }

    /** Binds a name that the innermost scope has not bound yet. */
    public Variable push(Symbol symbol) {
        Variable variable = new Variable(symbol, depth, cells[symbol.slot()], owner);
        cells[symbol.slot()] = variable;
        bound[boundCount++] = symbol;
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

    /** Closes the innermost scope. */
    public void close(Shell shell, int mark) {
        int kept = mark;
        int end = boundCount;
        int closing = depth--;
        for (int i = mark; i < end; i++) {
            Symbol symbol = bound[i];
            Variable variable = cells[symbol.slot()];
            if (variable != null && variable.scope() == closing) {
                if (cellsBorrowed || variable.has(Attribute.WATCHED | Attribute.PROPAGATE)) {
                    unbindWithEffects(shell, variable);
                } else {
                    cells[symbol.slot()] = variable.outer;
                }
            } else if (closing != functionScope) {
                // x=1 eval 'local y' binds y for the function, beneath the scope of x.
                bound[kept++] = symbol;
            }
        }
        boundCount = kept;
    }

    /** Removes the bindings of all open scopes, in a shell that is ending. */
    @TruffleBoundary
    public void dropLocals() {
        for (Variable innermost : all()) {
            if (innermost.scope() > 0) {
                link(innermost.symbol(), null, findFrom(innermost.symbol(), 0));
            }
        }
    }

    /** Returns the innermost binding of every name, in no particular order. */
    @TruffleBoundary
    public List<Variable> all() {
        List<Variable> all = new ArrayList<>(128);
        for (Variable variable : cells) {
            if (variable != null) {
                all.add(variable);
            }
        }
        return all;
    }

    @TruffleBoundary
    private void unbindWithEffects(Shell shell, Variable variable) {
        remove(variable);
        if (variable.contents() instanceof Options saved) {
            OptionEffects.restore(shell, saved);
        } else if (variable.has(Attribute.PROPAGATE)) {
            Variable heir = writable(variable.symbol());
            int inherited = heir.flags() & Attribute.TEMPORARY;
            heir.inherit(variable);
            heir.remove(Attribute.TEMPORARY | Attribute.PROPAGATE);
            heir.add(inherited == 0 ? 0 : Attribute.TEMPORARY | Attribute.PROPAGATE);
        }
        shell.variables().changed(variable.symbol());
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
        if (owns(variable) || (variable.owner.bindings() == this && !hasReaders())) {
            variable.owner = owner;
            return variable;
        }
        Variable copy = new Variable(variable.symbol(), variable.scope(), variable.outer, owner);
        copy.inherit(variable);
        return copy;
    }

    private void link(Symbol symbol, @Nullable Variable inner, @Nullable Variable variable) {
        if (inner != null) {
            inner.outer = variable;
            return;
        }
        int slot = symbol.slot();
        if (cellsBorrowed || slot >= cells.length) {
            cells = Arrays.copyOf(cells, slot < cells.length ? cells.length : slot + 1 + slot / 2);
            cellsBorrowed = false;
        }
        cells[slot] = variable;
    }

    private void growBound() {
        if (boundCount == bound.length) {
            bound = Arrays.copyOf(bound, Math.max(16, boundCount * 2));
        }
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

    /** The right to change variables in place. It is compared by identity and replaced when it is given up. */
    static final class Owner {
        private final Bindings bindings;

        Owner(Bindings bindings) {
            this.bindings = bindings;
        }

        Bindings bindings() {
            return bindings;
        }
    }
}
