package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.word.FlattenNode;
import org.trufflebash.nodes.word.SplitNodeGen;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Separators;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.variable.Variable;

/** {@code $name}, the commonest part of any word. It does the work of splitting or flattening itself. */
@ImportStatic(Guards.class)
public abstract class VariableValueNode extends ValueNode {
    /** What becomes of the value. */
    public enum Use {
        /** It is one of several parts. */
        PART,
        /** It is joined into one plain value. */
        TEXT,
        /** Only its first {@link TextTail#HEAD} characters matter. */
        HEAD,
        /** The same, in a word for the builtin {@code [}. */
        TESTED_HEAD,
        QUOTED_WORD,
        UNQUOTED_WORD
    }

    private static final int LONGEST_KEPT = 1024;

    private final Symbol symbol;
    private final boolean braced;
    private final Use use;

    /** A race only loses a result. */
    private @Nullable Split latest;

    VariableValueNode(Symbol symbol, boolean braced, Use use) {
        this.symbol = symbol;
        this.braced = braced;
        this.use = use;
    }

    public static VariableValueNode create(Symbol symbol, boolean braced) {
        return VariableValueNodeGen.create(symbol, braced, Use.PART);
    }

    /** Returns the node for a word of which only the head matters, to the shell itself or to {@code [}. */
    public static ValueNode head(ValueNode word, boolean tested) {
        return word instanceof VariableValueNode variable && variable.use == (tested ? Use.QUOTED_WORD : Use.TEXT)
                ? variable.as(tested ? Use.TESTED_HEAD : Use.HEAD)
                : word;
    }

    /** Returns the node for another use of the same value. */
    public final VariableValueNode as(Use other) {
        return VariableValueNodeGen.create(symbol, braced, other);
    }

    @Override
    public final Object execute(Shell shell) {
        return executeRead(shell, shell.bindings().find(symbol));
    }

    @Override
    public final boolean isPlain() {
        return use == Use.TEXT || use == Use.HEAD;
    }

    abstract Object executeRead(Shell shell, @Nullable Variable variable);

    @Specialization(guards = {"isText(variable)"})
    final Object text(Shell shell, Variable variable) {
        String text = CompilerDirectives.castExact(variable.contents(), String.class);
        return use == Use.UNQUOTED_WORD ? split(shell, text) : text;
    }

    @Specialization(guards = {"isNumber(variable)", "staysWhole(shell)"})
    static Object number(Shell shell, Variable variable) {
        return variable.number();
    }

    @Specialization(guards = {"isTail(variable)", "needsOnlyHead(shell)"})
    static Object front(Shell shell, Variable variable) {
        return CompilerDirectives.castExact(variable.contents(), TextTail.class).head();
    }

    @Fallback
    final Object general(
            Shell shell,
            @Nullable Variable variable,
            @Cached(value = "reader()", neverDefault = true) ValueNode reader) {
        return reader.execute(shell);
    }

    /** A trace shows all of the value, and a function or program named {@code [} sees it. */
    final boolean needsOnlyHead(Shell shell) {
        return (use == Use.HEAD
                        || (use == Use.TESTED_HEAD
                                && shell.function("[") == null
                                && !shell.commands().hasDisabledBuiltins()))
                && !shell.isOn(Option.XTRACE);
    }

    final boolean staysWhole(Shell shell) {
        return use != Use.UNQUOTED_WORD || !shell.separators().splitsNumbers();
    }

    final ValueNode reader() {
        ValueNode part = new ParameterValueNode(NamedParameterNodeGen.create(symbol, braced));
        return switch (use) {
            case PART -> part;
            case TEXT, HEAD -> new FlattenNode(part);
            case QUOTED_WORD, TESTED_HEAD -> SplitNodeGen.create(Quotation.QUOTED, part);
            case UNQUOTED_WORD -> SplitNodeGen.create(Quotation.EXPANDED, part);
        };
    }

    /** A loop often splits the same list again, as in {@code for name in $names}. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    @SuppressWarnings("ReferenceEquality")
    private Object split(Shell shell, String text) {
        Split last = latest;
        boolean again = last != null && last.text == text && last.separators == shell.separators();
        if (last != null && again && last.fields != null) {
            return last.fields;
        }
        Object fields = FieldSplitter.splitText(shell, text);
        if (fields != text && text.length() <= LONGEST_KEPT) {
            latest = new Split(text, shell.separators(), again && !FieldSplitter.mayBePattern(text) ? fields : null);
        }
        return fields;
    }

    /** The fields are known from the second time on, unless they depend on files. */
    private record Split(
            String text, Separators separators, @Nullable Object fields) {}
}
