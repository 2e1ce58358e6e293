package org.trufflebash.nodes.word;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;

/** Makes one plain value of a part, where lists are joined and quoting no longer matters. */
@NodeChild(value = "part", type = ValueNode.class)
public abstract class FlattenNode extends ValueNode {
    @Specialization
    static long number(long value) {
        return value;
    }

    @Specialization
    static String text(String value) {
        return value;
    }

    @Fallback
    static Object expansion(VirtualFrame frame, Object value) {
        return Words.flatten(shell(frame), value);
    }
}
