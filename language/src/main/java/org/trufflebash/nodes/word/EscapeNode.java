package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Quotation;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** Joins a word into a pattern or a replacement, in which its quoted parts have no special meaning. */
public final class EscapeNode extends ValueNode {
    private static final int LONGEST_KEPT = 4096;

    private final Words.Dialect dialect;

    /** The latest pieces and their text. Most words give the very same values each time. */
    private @Nullable Joined latest;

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
        return join(shell, pieces.execute(shell), inactive || unquoted ? Words.Dialect.TEXT : dialect);
    }

    @TruffleBoundary
    private String join(Shell shell, Object value, Words.Dialect used) {
        if (!(value instanceof Expansion.Pieces given)) {
            return Words.join(shell, value, Quotation.LITERAL, used);
        }
        Joined joined = latest;
        if (joined == null || !joined.isOf(given.values(), used)) {
            joined = new Joined(given.values(), used, Words.join(shell, value, Quotation.LITERAL, used));
            latest = joined.text.length() <= LONGEST_KEPT ? joined : null;
        }
        return joined.text;
    }

    private static final class Joined {
        private final Object[] values;
        private final Words.Dialect dialect;
        private final String text;

        Joined(Object[] values, Words.Dialect dialect, String text) {
            this.values = values;
            this.dialect = dialect;
            this.text = text;
        }

        /** Only texts can match, since the join of a list depends on {@code IFS}. */
        boolean isOf(Object[] others, Words.Dialect used) {
            for (int i = 0; i < values.length; i++) {
                if (values[i] != others[i] || !(values[i] instanceof String)) {
                    return false;
                }
            }
            return used == dialect;
        }
    }
}
