package org.trufflebash.nodes.word;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.ValueNode;

/** Makes fields of a word that has one part. It gives one value, or an {@code Object[]} of any number. */
@NodeChild(value = "part", type = ValueNode.class)
@ImportStatic(FieldSplitter.class)
public abstract class SplitNode extends ValueNode {
    final boolean quoted;
    private final Quotation quotation;

    SplitNode(Quotation quotation) {
        this.quotation = quotation;
        quoted = quotation == Quotation.QUOTED;
    }

    @Specialization(guards = "staysWhole(frame)")
    static long number(VirtualFrame frame, long value) {
        return value;
    }

    @Specialization(guards = "staysWhole(frame, value)")
    static String text(VirtualFrame frame, String value) {
        return value;
    }

    @Specialization(guards = {"quoted", "!elements.star()"})
    static Object list(Expansion.Elements elements) {
        return elements.values();
    }

    @Fallback
    Object general(VirtualFrame frame, Object value) {
        return FieldSplitter.split(shell(frame), value, quotation);
    }

    final boolean staysWhole(VirtualFrame frame) {
        return quoted || !shell(frame).separators().splitsNumbers();
    }

    final boolean staysWhole(VirtualFrame frame, String value) {
        return quoted || (!value.isEmpty() && FieldSplitter.isInert(shell(frame), value));
    }
}
