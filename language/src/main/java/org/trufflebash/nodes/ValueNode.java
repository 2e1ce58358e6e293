package org.trufflebash.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.trufflebash.state.Values;

/** A word, a part of one, or an arithmetic expression. Numbers pass from node to node without becoming text. */
public abstract class ValueNode extends ShellNode {
    /** Returns a {@code String} or a {@code Long}. A part of a word may also return an {@link Expansion}. */
    public abstract Object execute(VirtualFrame frame);

    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        Object value = execute(frame);
        if (value instanceof Long number) {
            return number;
        }
        throw new UnexpectedResultException(value);
    }

    public final String executeText(VirtualFrame frame) {
        return Values.text(execute(frame));
    }
}
