package org.trufflebash.nodes.assign;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.AssignmentWord;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.syntax.Assignment;

/** An argument of a declaration builtin that is written as an assignment. It gives an {@link AssignmentWord}. */
public final class AssignmentWordNode extends ValueNode {
    /** What the command's literal flags say about the kind of an array. */
    public enum ArrayKind {
        INDEXED,
        ASSOCIATIVE,
        AS_DECLARED;

        /** Returns the kind after one more word of the command, as it is written. */
        public ArrayKind after(String word) {
            if (!word.startsWith("-")) {
                return this;
            }
            return word.contains("A") ? ASSOCIATIVE : word.contains("a") ? INDEXED : this;
        }
    }

    private final @Nullable String subscript;
    private final boolean append;
    private final ArrayKind kind;

    @Child
    private VariableNode name;

    @Child
    private @Nullable ValueNode scalar;

    @Child
    private @Nullable ArrayLiteralNode array;

    /** Exactly one of {@code scalar} and {@code array} is given. */
    public AssignmentWordNode(
            Symbol symbol,
            Assignment written,
            ArrayKind kind,
            @Nullable ValueNode scalar,
            @Nullable ArrayLiteralNode array) {
        this.kind = kind;
        this.scalar = scalar;
        this.array = array;
        subscript = written.subscript() == null ? null : written.subscript().raw();
        append = written.append();
        name = new VariableNode(symbol);
    }

    @Override
    public Object execute(Shell shell) {
        Object value;
        if (array != null) {
            boolean declared = kind == ArrayKind.AS_DECLARED && name.isAssociative(shell);
            value = array.execute(shell, kind == ArrayKind.ASSOCIATIVE || declared);
        } else {
            value = Objects.requireNonNull(scalar).execute(shell);
        }
        return new AssignmentWord(name.symbol(), subscript, append, value);
    }
}
