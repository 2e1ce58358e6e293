package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** Makes fields of a word that has several parts. It gives one value, or an {@code Object[]} of any number. */
public final class SplitPiecesNode extends ValueNode {
    /** Whether the word's own text is no pattern. */
    private final boolean plainText;

    private final ConditionProfile whole = ConditionProfile.create();

    @CompilationFinal(dimensions = 1)
    private final Quotation[] quotations;

    @Child
    private PiecesNode pieces;

    public SplitPiecesNode(PiecesNode pieces, Quotation[] quotations, boolean plainText) {
        this.pieces = pieces;
        this.quotations = quotations;
        this.plainText = plainText;
    }

    @Override
    public Object execute(Shell shell) {
        Expansion.Pieces evaluated = pieces.execute(shell);
        Object[] values = evaluated.values();
        if (plainText && whole.profile(isOneField(shell, values))) {
            return values.length == 2
                    ? Values.concat(values[0], values[1])
                    : shell.joiner().concat(values);
        }
        return FieldSplitter.split(shell, evaluated, Quotation.LITERAL);
    }

    @ExplodeLoop
    private boolean isOneField(Shell shell, Object[] values) {
        boolean inert = true;
        boolean present = false;
        for (int i = 0; i < quotations.length; i++) {
            boolean split = quotations[i] == Quotation.EXPANDED;
            inert &= split
                    ? FieldSplitter.isInert(shell, values[i])
                    : values[i] instanceof String || values[i] instanceof Long;
            present |= !split || !Values.isEmpty(values[i]);
        }
        return inert && present;
    }
}
