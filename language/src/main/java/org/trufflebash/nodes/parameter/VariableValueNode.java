package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives;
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
import org.trufflebash.state.Symbol;
import org.trufflebash.state.Variable;

/** {@code $name}, the commonest part of any word. It does the work of splitting or flattening itself. */
@ImportStatic(Guards.class)
public abstract class VariableValueNode extends ValueNode {
    /** What becomes of the value. */
    public enum Use {
        /** It is one of several parts. */
        PART,
        /** It is joined into one plain value. */
        TEXT,
        QUOTED_WORD,
        UNQUOTED_WORD
    }

    private final Symbol symbol;
    private final boolean braced;
    private final Use use;

    VariableValueNode(Symbol symbol, boolean braced, Use use) {
        this.symbol = symbol;
        this.braced = braced;
        this.use = use;
    }

    public static VariableValueNode create(Symbol symbol, boolean braced) {
        return VariableValueNodeGen.create(symbol, braced, Use.PART);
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
        return use == Use.TEXT;
    }

    abstract Object executeRead(Shell shell, @Nullable Variable variable);

    @Specialization(guards = {"isText(variable)"})
    final Object text(Shell shell, Variable variable) {
        String text = CompilerDirectives.castExact(variable.contents(), String.class);
        return use == Use.UNQUOTED_WORD ? FieldSplitter.splitText(shell, text) : text;
    }

    @Specialization(guards = {"isNumber(variable)", "staysWhole(shell)"})
    static Object number(Shell shell, Variable variable) {
        return variable.number();
    }

    @Fallback
    final Object general(
            Shell shell,
            @Nullable Variable variable,
            @Cached(value = "reader()", neverDefault = true) ValueNode reader) {
        return reader.execute(shell);
    }

    final boolean staysWhole(Shell shell) {
        return use != Use.UNQUOTED_WORD || !shell.separators().splitsNumbers();
    }

    final ValueNode reader() {
        ValueNode part = new ParameterValueNode(NamedParameterNodeGen.create(symbol, braced));
        return switch (use) {
            case PART -> part;
            case TEXT -> new FlattenNode(part);
            case QUOTED_WORD -> SplitNodeGen.create(Quotation.QUOTED, part);
            case UNQUOTED_WORD -> SplitNodeGen.create(Quotation.EXPANDED, part);
        };
    }
}
