package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.state.Shell;

/**
 * Words that wait for the commands of later ones. Bash looks for files only when it has expanded all the words of a list,
 * so {@code *.o $(make)} finds what {@code make} has made. A word that waits gives its {@link Expansion.Pieces}.
 */
public final class LateSplitNode extends FieldsNode {
    @Child
    private WordListNode words;

    public LateSplitNode(WordListNode words) {
        this.words = words;
    }

    @Override
    public Object[] execute(Shell shell) {
        return split(shell, words.execute(shell));
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private static Object[] split(Shell shell, Object[] unfinished) {
        Object[] values = new Object[unfinished.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = unfinished[i] instanceof Expansion.Pieces pieces ? split(shell, pieces) : unfinished[i];
        }
        return WordListNode.flatten(values);
    }

    private static Object split(Shell shell, Expansion.Pieces pieces) {
        boolean single = pieces.values().length == 1 && pieces.quotations()[0] == Quotation.EXPANDED;
        return single && pieces.values()[0] instanceof String text
                ? FieldSplitter.splitText(shell, text)
                : FieldSplitter.split(shell, pieces, Quotation.LITERAL);
    }
}
