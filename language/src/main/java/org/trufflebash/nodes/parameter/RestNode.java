package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.Objects;
import org.trufflebash.expand.Slices;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.word.FlattenNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Encoding;

/**
 * <code>${name#pattern}</code> or <code>${name:offset}</code> as all of the value that is assigned to the same name. It
 * gives a {@link TextTail} where the result is long.
 */
public abstract class RestNode extends ValueNode {
    private final Symbol symbol;
    private final ConditionProfile worthwhile = ConditionProfile.create();

    RestNode(Symbol symbol) {
        this.symbol = symbol;
    }

    /** Returns the node for a value that is assigned to the name: this fast path if it applies, or else the value. */
    public static ValueNode of(Symbol assigned, ValueNode value) {
        ValueNode part = value instanceof FlattenNode flatten ? flatten.part() : value;
        if (part instanceof TrimNode trim && trim.takesShortestPrefixOf(assigned)) {
            return new AfterPattern(assigned, trim);
        }
        return part instanceof SliceNode slice && slice.takesRestOf(assigned)
                ? new AfterOffset(assigned, slice)
                : value;
    }

    @Override
    public final Object execute(Shell shell) {
        Variable variable = shell.bindings().find(symbol);
        Object text = variable == null ? null : variable.contents();
        boolean lengthy = text instanceof String whole
                ? whole.length() > TextTail.SHORTEST
                : text instanceof TextTail tail && tail.isIn(shell.encoding());
        return worthwhile.profile(lengthy && Guards.takesText(shell, variable) && !shell.isOn(Option.XTRACE))
                        && text != null
                ? rest(shell, text)
                : general().execute(shell);
    }

    abstract ValueNode general();

    /** Takes the front from a {@code String} or a tail. */
    abstract Object rest(Shell shell, Object text);

    /** The shortest match of a pattern goes. One that is in the head of a tail is found there. */
    private static final class AfterPattern extends RestNode {
        @Child
        private TrimNode trim;

        AfterPattern(Symbol symbol, TrimNode trim) {
            super(symbol);
            this.trim = trim;
        }

        @Override
        ValueNode general() {
            return trim;
        }

        @Override
        Object rest(Shell shell, Object text) {
            return trim(text, trim.pattern(shell), shell.encoding());
        }

        @TruffleBoundary
        private static Object trim(Object text, Glob glob, Encoding encoding) {
            if (!(text instanceof TextTail tail)) {
                return TextTail.of((String) text, Math.max(0, glob.prefixEnd((String) text, false)), encoding);
            }
            for (long count = TextTail.HEAD; count < tail.bytes() / 4; count *= 4) {
                String front = tail.slice(0, count);
                int end = glob.prefixEnd(front, false);
                if (end != Glob.NO_MATCH) {
                    return tail.dropBytes(end);
                }
            }
            return tail.dropBytes(Math.max(0, glob.prefixEnd(tail.toString(), false)));
        }
    }

    /** A number of characters goes. */
    private static final class AfterOffset extends RestNode {
        @Child
        private SliceNode slice;

        AfterOffset(Symbol symbol, SliceNode slice) {
            super(symbol);
            this.slice = slice;
        }

        @Override
        ValueNode general() {
            return slice;
        }

        @Override
        Object rest(Shell shell, Object text) {
            long offset = slice.offset(shell);
            return offset < 0
                    ? Objects.requireNonNull(Slices.ofText(shell, Values.text(text), offset, Slices.TO_END))
                    : drop(text, offset, shell.encoding());
        }

        @TruffleBoundary
        private static Object drop(Object text, long count, Encoding encoding) {
            return text instanceof TextTail tail
                    ? tail.drop(count)
                    : TextTail.of((String) text, encoding.advance((String) text, 0, count), encoding);
        }
    }
}
