package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** Evaluates the parts of a word from left to right, and keeps each with its quoting. */
public final class PiecesNode extends ValueNode {
    @Children
    private final ValueNode[] parts;

    @CompilationFinal(dimensions = 1)
    private final Quotation[] quotations;

    public PiecesNode(ValueNode[] parts, Quotation[] quotations) {
        this.parts = parts;
        this.quotations = quotations;
    }

    @Override
    @ExplodeLoop
    public Expansion.Pieces execute(Shell shell) {
        Object[] values = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = parts[i].execute(shell);
        }
        return new Expansion.Pieces(values, quotations);
    }
}
