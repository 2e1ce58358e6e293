package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.PiecesNode;
import org.trufflebash.state.Shell;

/** An argument of {@code let} that has expansions, such as {@code r=$a%$b}. It stays a template where it can. */
public final class ExpressionWordNode extends ValueNode {
    private final Template template;
    private final ConditionProfile numeric = ConditionProfile.create();

    /** Which of the parts are expansions. */
    @CompilationFinal(dimensions = 1)
    private final int[] expansions;

    @Child
    private PiecesNode parts;

    /** The word's own text must not be a pattern. */
    public ExpressionWordNode(String template, int[] expansions, PiecesNode parts) {
        this.template = new Template(template, 0);
        this.expansions = expansions;
        this.parts = parts;
    }

    @Override
    @ExplodeLoop
    public Object execute(Shell shell) {
        Expansion.Pieces pieces = parts.execute(shell);
        Object[] holes = new Object[expansions.length];
        boolean numbers = !shell.separators().splitsNumbers();
        for (int i = 0; i < holes.length; i++) {
            holes[i] = pieces.values()[expansions[i]];
            numbers &= holes[i] instanceof Long;
        }
        return numeric.profile(numbers)
                ? new ExpressionWord(template, holes)
                : FieldSplitter.split(shell, pieces, Quotation.LITERAL);
    }
}
