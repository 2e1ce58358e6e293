package org.trufflebash.nodes.word;

import org.trufflebash.expand.Quotation;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;

/** Joins a word into a pattern or a replacement, in which its quoted parts have no special meaning. */
public final class EscapeNode extends ValueNode {
    private final Words.Dialect dialect;

    @Child
    private ValueNode pieces;

    public EscapeNode(ValueNode pieces, Words.Dialect dialect) {
        this.pieces = pieces;
        this.dialect = dialect;
    }

    @Override
    public Object execute(Shell shell) {
        boolean inactive = dialect == Words.Dialect.REPLACEMENT && !shell.isOn(Option.PATSUB_REPLACEMENT);
        boolean unquoted = dialect == Words.Dialect.REGEX && shell.isOn(Option.COMPAT31);
        return Words.join(
                shell, pieces.execute(shell), Quotation.LITERAL, inactive || unquoted ? Words.Dialect.TEXT : dialect);
    }
}
