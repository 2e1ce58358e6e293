package org.trufflebash.builtins.condition;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Values;
import org.trufflebash.syntax.arith.Operator;

/** The calls of {@code test} and {@code [} that loops are made of: one comparison of numbers or of texts. */
final class TestNode extends BuiltinNode {
    private static final int UNDECIDED = -1;

    private final boolean bracketed;

    @Child
    private Comparison comparison = TestNodeFactory.ComparisonNodeGen.create();

    TestNode(BuiltinCommand builtin, boolean bracketed) {
        super(builtin);
        this.bracketed = bracketed;
    }

    @Override
    public int execute(Shell shell, Object[] words) {
        int count = words.length - (bracketed ? 2 : 1);
        int status = bracketed && !is(words[words.length - 1], "]") ? UNDECIDED : decide(words, count);
        return status == UNDECIDED ? runRarely(shell, words) : status;
    }

    /** Up to four operands, POSIX decides what they mean by their number. */
    private int decide(Object[] words, int count) {
        if (count == 1) {
            return statusOf(!Values.isEmpty(words[1]));
        } else if (count == 2 && (is(words[1], "-z") || is(words[1], "-n"))) {
            return statusOf(Values.isEmpty(words[2]) == is(words[1], "-z"));
        } else if (count == 3) {
            return comparison.execute(words[1], words[2], words[3]);
        } else if (count == 4 && is(words[1], "!")) {
            int status = comparison.execute(words[2], words[3], words[4]);
            return status == UNDECIDED ? status : 1 - status;
        }
        return UNDECIDED;
    }

    /** Short literal words are interned. An operator that comes from an expansion takes the general path. */
    @SuppressWarnings("ReferenceEquality")
    static boolean is(Object word, String operator) {
        return word == operator;
    }

    private static int statusOf(boolean holds) {
        return holds ? 0 : 1;
    }

    /** {@code left operator right}. */
    @ImportStatic(Operator.class)
    abstract static class Comparison extends ShellNode {
        abstract int execute(Object left, Object operator, Object right);

        @Specialization(guards = "comparesText(operator)")
        static int texts(Object left, String operator, Object right) {
            return statusOf(Values.equal(left, right) != is(operator, "!="));
        }

        @Specialization(
                guards = {"operator == cachedOperator", "numeric != null"},
                limit = "1")
        static int numbers(
                Object left,
                String operator,
                Object right,
                @Cached("operator") String cachedOperator,
                @Cached("ofTest(operator)") Operator numeric) {
            long first = Values.toCanonicalNumber(left);
            long second = Values.toCanonicalNumber(right);
            if (first == Values.NOT_A_NUMBER || second == Values.NOT_A_NUMBER) {
                return UNDECIDED;
            }
            return statusOf(numeric.apply(first, second) != 0);
        }

        @Specialization(replaces = "numbers")
        static int other(Object left, Object operator, Object right) {
            return UNDECIDED;
        }

        static boolean comparesText(String operator) {
            return is(operator, "=") || is(operator, "==") || is(operator, "!=");
        }
    }
}
