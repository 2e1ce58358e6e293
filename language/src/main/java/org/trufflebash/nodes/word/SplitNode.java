package org.trufflebash.nodes.word;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** Makes fields of a word that has one part. It gives one value, or an {@code Object[]} of any number. */
public abstract class SplitNode extends ValueNode {
    final boolean quoted;
    private final Quotation quotation;

    @Child
    private ValueNode part;

    SplitNode(Quotation quotation, ValueNode part) {
        this.quotation = quotation;
        this.part = part;
        quoted = quotation == Quotation.QUOTED;
    }

    @Override
    public final Object execute(Shell shell) {
        return executeSplit(shell, part.execute(shell));
    }

    abstract Object executeSplit(Shell shell, Object value);

    @Specialization(guards = "staysWhole(shell)")
    static Object number(Shell shell, Long value) {
        return value;
    }

    @Specialization
    final Object text(Shell shell, String value) {
        return quoted ? value : FieldSplitter.splitText(shell, value);
    }

    @Specialization(guards = {"quoted", "!elements.star()"})
    static Object list(Shell shell, Expansion.Elements elements) {
        return elements.values();
    }

    @Fallback
    Object general(Shell shell, Object value) {
        return FieldSplitter.split(shell, value, quotation);
    }

    final boolean staysWhole(Shell shell) {
        return quoted || !shell.separators().splitsNumbers();
    }
}
