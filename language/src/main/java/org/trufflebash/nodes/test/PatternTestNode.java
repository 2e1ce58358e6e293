package org.trufflebash.nodes.test;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Supplier;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.GlobNode;
import org.trufflebash.nodes.word.LazyNode;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Values;

/** {@code text == pattern} and {@code text != pattern}. */
public final class PatternTestNode extends ConditionNode {
    private final String operator;
    private final boolean expected;

    /** Whether the right side is all quoted, so that it gives plain text to compare with. */
    private final boolean exact;

    private final ConditionProfile caseless = ConditionProfile.create();

    @Child
    private ValueNode subject;

    @Child
    private ValueNode pattern;

    @Child
    private ValueNode tracedPattern;

    @Child
    private GlobNode glob = GlobNode.forConditional();

    public PatternTestNode(
            boolean negated,
            String operator,
            ValueNode subject,
            ValueNode pattern,
            Supplier<ValueNode> tracedPattern,
            boolean exact) {
        super(negated);
        this.operator = operator;
        this.subject = subject;
        this.pattern = pattern;
        this.exact = exact;
        this.tracedPattern = new LazyNode(tracedPattern);
        expected = !operator.equals("!=");
    }

    @Override
    int test(VirtualFrame frame, boolean traced) {
        Shell shell = shell(frame);
        Object left = subject.execute(frame);
        Object right = traced && !exact ? tracedPattern.execute(frame) : pattern.execute(frame);
        if (traced) {
            trace(shell, left, operator, exact ? quoteAll(shell, right) : right);
        }
        if (exact && !caseless.profile(shell.isOn(Option.NOCASEMATCH))) {
            return statusOf(Values.equal(left, right) == expected);
        }
        return statusOf(glob.matches(shell, exact ? quoteAll(shell, right) : Values.text(right), Values.text(left))
                == expected);
    }

    @TruffleBoundary
    private static String quoteAll(Shell shell, Object value) {
        return Words.quoteEachCharacter(Values.text(value), shell.encoding());
    }
}
