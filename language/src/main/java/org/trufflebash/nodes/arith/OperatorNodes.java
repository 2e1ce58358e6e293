package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.arith.Operator;

/** The nodes of literals and operators, which see nothing but longs. */
final class OperatorNodes {
    private OperatorNodes() {}

    /** A binary operator at its place in the text. */
    record Operation(Operator operator, Template template, int offset, BranchProfile failure) {
        long apply(long left, long right, Object[] holes) {
            String message = right > 0 ? null : operator.operandError(right);
            if (message != null) {
                failure.enter();
                throw template.error(message, offset, holes);
            }
            return operator.apply(left, right);
        }
    }

    static final class Literal extends ArithmeticNode {
        private final long value;

        Literal(long value) {
            this.value = value;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            return value;
        }
    }

    static final class Hole extends ArithmeticNode {
        private final int index;

        Hole(int index) {
            this.index = index;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            return CompilerDirectives.castExact(holes[index], Long.class);
        }
    }

    static final class Unary extends ArithmeticNode {
        private final char operator;

        @Child
        private ArithmeticNode operand;

        Unary(char operator, ArithmeticNode operand) {
            this.operator = operator;
            this.operand = operand;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            return Arithmetic.apply(operator, operand.execute(shell, holes));
        }
    }

    static final class Binary extends ArithmeticNode {
        private final Operation operation;

        @Child
        private ArithmeticNode left;

        @Child
        private ArithmeticNode right;

        Binary(Operation operation, ArithmeticNode left, ArithmeticNode right) {
            this.operation = operation;
            this.left = left;
            this.right = right;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            return operation.apply(evaluate(left, shell, holes), evaluate(right, shell, holes), holes);
        }
    }

    /** {@code &&} or {@code ||}. */
    static final class ShortCircuit extends ArithmeticNode {
        private final boolean and;
        private final CountingConditionProfile undecided = CountingConditionProfile.create();

        @Child
        private ArithmeticNode left;

        @Child
        private ArithmeticNode right;

        ShortCircuit(boolean and, ArithmeticNode left, ArithmeticNode right) {
            this.and = and;
            this.left = left;
            this.right = right;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            if (undecided.profile((left.execute(shell, holes) != 0) == and)) {
                return right.execute(shell, holes) != 0 ? 1 : 0;
            }
            return and ? 0 : 1;
        }
    }

    static final class Conditional extends ArithmeticNode {
        private final CountingConditionProfile taken = CountingConditionProfile.create();

        @Child
        private ArithmeticNode condition;

        @Child
        private ArithmeticNode whenTrue;

        @Child
        private ArithmeticNode whenFalse;

        Conditional(ArithmeticNode condition, ArithmeticNode whenTrue, ArithmeticNode whenFalse) {
            this.condition = condition;
            this.whenTrue = whenTrue;
            this.whenFalse = whenFalse;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            return taken.profile(condition.execute(shell, holes) != 0)
                    ? whenTrue.execute(shell, holes)
                    : whenFalse.execute(shell, holes);
        }
    }

    static final class Assign extends ArithmeticNode {
        @Child
        private OperandNode target;

        @Child
        private ArithmeticNode value;

        Assign(OperandNode target, ArithmeticNode value) {
            this.target = target;
            this.value = value;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            long result = value.execute(shell, holes);
            target.store(shell, holes, target.key(shell, holes), result);
            return result;
        }
    }

    /** A compound assignment, an increment or a decrement. */
    static final class Update extends ArithmeticNode {
        private final Operation operation;
        private final boolean yieldsOldValue;

        @Child
        private OperandNode target;

        @Child
        private ArithmeticNode operand;

        Update(OperandNode target, Operation operation, ArithmeticNode operand, boolean yieldsOldValue) {
            this.target = target;
            this.operation = operation;
            this.operand = operand;
            this.yieldsOldValue = yieldsOldValue;
        }

        @Override
        long execute(Shell shell, Object[] holes) {
            Object key = target.key(shell, holes);
            long old = target.load(shell, key);
            long result = operation.apply(old, evaluate(operand, shell, holes), holes);
            target.store(shell, holes, target.keyAgain(shell, holes, key), result);
            return yieldsOldValue ? old : result;
        }
    }
}
