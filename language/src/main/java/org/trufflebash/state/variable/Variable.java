package org.trufflebash.state.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.symbol.SlotTable;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.TextBuffer;
import org.trufflebash.state.value.Values;

/**
 * One binding of a name. Subshells share bindings until one writes, so only a variable that {@link Bindings} handed
 * out for writing may be changed.
 */
public final class Variable {
    private static final int NOT_PLAIN_TO_READ = Attribute.NAMEREF | Attribute.DYNAMIC | Attribute.ARRAY;
    private static final int NOT_PLAIN_TO_WRITE =
            NOT_PLAIN_TO_READ | Attribute.READONLY | Attribute.CASE | Attribute.WATCHED | Attribute.WRITE_THROUGH;
    private static final int SPECIAL = Attribute.NAMEREF | Attribute.INTEGER | Attribute.ASSOCIATIVE;
    private static final int SHORTEST_BUFFER = 128;

    private final Symbol symbol;
    private final int scope;
    private int flags;
    private long number;

    /** A {@code String}, {@link TextBuffer}, {@link TextTail} or {@link ShellArray}; null while unset or a number. */
    private @Nullable Object contents;

    /** For a nameref to a plain name, that name. */
    private @Nullable Symbol target;

    /** The binding that this one hides. */
    @Nullable
    Variable outer;

    SlotTable.Owner owner;

    Variable(Symbol symbol, int scope, @Nullable Variable outer, SlotTable.Owner owner) {
        this.symbol = symbol;
        this.scope = scope;
        this.outer = outer;
        this.owner = owner;
        this.flags = symbol.isWatched() ? Attribute.WATCHED : 0;
    }

    public Symbol symbol() {
        return symbol;
    }

    public String name() {
        return symbol.name();
    }

    /** Returns the depth of the scope that holds this binding; globals have 0. */
    public int scope() {
        return scope;
    }

    public int flags() {
        return flags;
    }

    /** Tells whether the variable has any of the given attributes. */
    public boolean has(int attributes) {
        return (flags & attributes) != 0;
    }

    public void add(int attributes) {
        if ((attributes & Attribute.EXPORT) != 0) {
            symbol.noteExported();
        }
        if ((attributes & SPECIAL) != 0) {
            symbol.noteSpecial();
        }
        flags |= attributes;
    }

    public void remove(int attributes) {
        flags &= ~attributes;
    }

    /** Tells whether a function has declared the variable. */
    public boolean isLocal() {
        return scope > 0 && !has(Attribute.TEMPORARY | Attribute.HANDED_ON);
    }

    /** Tells whether the variable holds a {@link #number} and is nothing but a scalar. */
    public boolean isNumber() {
        return (flags & Attribute.NUMBER) != 0;
    }

    public long number() {
        return number;
    }

    /** Tells whether {@link #scalar} is what the name expands to. */
    public boolean isPlainToRead() {
        return !has(NOT_PLAIN_TO_READ);
    }

    /** Tells whether assigning a number only stores it. */
    public boolean acceptsNumber() {
        return !has(NOT_PLAIN_TO_WRITE);
    }

    /** Tells whether assigning text only stores it. */
    public boolean acceptsText() {
        return !has(NOT_PLAIN_TO_WRITE | Attribute.INTEGER);
    }

    /** Tells whether assigning an element only stores it. */
    public boolean acceptsElements() {
        return !has((NOT_PLAIN_TO_WRITE & ~Attribute.ARRAY) | Attribute.INTEGER);
    }

    /** Tells whether the variable has been given a value, as opposed to only declared. */
    public boolean isSet() {
        return contents != null || isNumber();
    }

    /** Returns the stored contents, without regard to numbers. */
    public @Nullable Object contents() {
        return contents;
    }

    /** Returns the stored value, which for an array is element 0. */
    public @Nullable Object scalar() {
        if (isNumber()) {
            return number;
        }
        return contents instanceof String text ? text : otherScalar();
    }

    public @Nullable Symbol target() {
        return target;
    }

    public void setNumber(long value) {
        number = value;
        flags |= Attribute.NUMBER;
        contents = null;
    }

    /** Stores text or an array, or with null makes the variable unset. */
    public void setContents(@Nullable Object value) {
        flags &= ~Attribute.NUMBER;
        contents = value;
    }

    public void setScalar(Object value) {
        if (value instanceof Long boxed) {
            setNumber(boxed);
        } else {
            setContents(value);
        }
    }

    /** Makes this a nameref to the given text, which is the name of {@code plainTarget} if there is one. */
    public void setReference(@Nullable String text, @Nullable Symbol plainTarget) {
        add(Attribute.NAMEREF);
        setContents(text);
        target = plainTarget;
    }

    @TruffleBoundary
    public void append(Object value) {
        if (contents instanceof TextBuffer buffer) {
            buffer.append(value);
            return;
        }
        Object old = scalar();
        String joined = old == null ? Values.text(value) : Values.concat(old, value);
        setContents(joined.length() < SHORTEST_BUFFER ? joined : new TextBuffer(joined));
    }

    /** Takes another variable's attributes and a copy of its value. */
    @TruffleBoundary
    public void inherit(Variable other) {
        flags = 0;
        add(other.flags);
        number = other.number;
        target = other.target;
        contents = switch (other.contents) {
            case ShellArray array -> array.copy();
            case TextBuffer buffer -> buffer.toString();
            case null, default -> other.contents;
        };
    }

    @TruffleBoundary
    private @Nullable Object otherScalar() {
        if (contents instanceof ShellArray array) {
            return array.first();
        }
        return contents == null ? null : contents.toString();
    }
}
