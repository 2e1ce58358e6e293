package org.trufflebash.builtins.condition;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.expand.Conditions;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.arith.Operator;

/** The calls of {@code test} and {@code [} that make one test, with the same operator each time. */
final class TestNode extends BuiltinCallNode {
    private final boolean bracketed;

    /** What the first call looked like. Calls that look different take the general path. */
    @CompilationFinal
    private @Nullable Form form;

    TestNode(Builtin builtin, boolean bracketed) {
        super(builtin);
        this.bracketed = bracketed;
    }

    @Override
    public int execute(Shell shell, Object[] words) {
        Form known = form;
        if (known == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            known = new Form(words, bracketed);
            form = known;
        }
        if (!known.fits(words)) {
            return runRarely(shell, words);
        }
        Object last = words[known.last];
        boolean holds;
        if (known.kind == Kind.NUMBERS) {
            long left = Values.toCanonicalNumber(words[known.last - 2]);
            long right = Values.toCanonicalNumber(last);
            if (left == Values.NOT_A_NUMBER || right == Values.NOT_A_NUMBER) {
                return runRarely(shell, words);
            }
            holds = Objects.requireNonNull(known.comparison).apply(left, right) != 0;
        } else if (known.kind == Kind.TEXTS) {
            holds = Values.equal(words[known.last - 2], last);
        } else if (known.kind == Kind.FILLED) {
            holds = !Values.isEmpty(last);
        } else {
            holds = Objects.requireNonNull(known.unary).test(shell, Values.text(last));
        }
        return holds != known.inverted ? 0 : 1;
    }

    private enum Kind {
        FILLED,
        UNARY,
        TEXTS,
        NUMBERS,
        OTHER
    }

    /** A reading of the operands. Up to four, POSIX decides what they mean by their number and their operators. */
    private static final class Form {
        private final BranchProfile computed = BranchProfile.create();
        private final int length;

        /** The index of the last operand. */
        private final int last;

        private final Kind kind;
        private final boolean inverted;
        private final @Nullable Operator comparison;
        private final Conditions.@Nullable Unary unary;

        /** The words that this reading depends on, where it has them. */
        private final @Nullable Object negation;

        private final @Nullable Object operator;
        private final @Nullable Object bracket;

        Form(Object[] words, boolean bracketed) {
            length = words.length;
            last = length - (bracketed ? 2 : 1);
            bracket = bracketed ? words[length - 1] : null;
            String sign = last >= 2 ? Values.text(words[last - 1]) : "";
            comparison = Operator.ofTest(sign);
            unary = Conditions.Unary.of(sign);
            TextComparison order = TextComparison.of(sign);
            boolean texts = order == TextComparison.EQUAL || order == TextComparison.NOT_EQUAL;
            boolean binary = last >= 3 && (texts || comparison != null);
            boolean prefixed = unary != null && !sign.equals("-a") && !sign.equals("-o") && !sign.equals("-v");
            int operands = binary ? 3 : prefixed ? 2 : 1;
            operator = operands > 1 ? words[last - 1] : null;
            negation = last == operands + 1 && "!".equals(words[1]) ? words[1] : null;
            if (last != operands + (negation == null ? 0 : 1) || (bracketed && !"]".equals(bracket))) {
                kind = Kind.OTHER;
            } else if (binary) {
                kind = texts ? Kind.TEXTS : Kind.NUMBERS;
            } else {
                kind = !prefixed || sign.equals("-n") || sign.equals("-z") ? Kind.FILLED : Kind.UNARY;
            }
            inverted = (negation != null)
                    != (operator != null && (order == TextComparison.NOT_EQUAL || sign.equals("-z")));
        }

        boolean fits(Object[] words) {
            return kind != Kind.OTHER
                    && words.length == length
                    && (operator == null || is(words[last - 1], operator))
                    && (negation == null || is(words[1], negation))
                    && (bracket == null || is(words[length - 1], bracket));
        }

        /** A constant word is the same object at each call, so compiled code compares text only if it has had to. */
        private boolean is(Object word, Object expected) {
            if (word == expected) {
                return true;
            }
            computed.enter();
            return Values.equal(word, expected);
        }
    }
}
