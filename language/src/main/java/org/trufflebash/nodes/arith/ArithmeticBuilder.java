package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.syntax.arith.Expression;
import org.trufflebash.syntax.arith.Operator;

/** Makes nodes from a parsed template. */
final class ArithmeticBuilder {
    private final Symbols symbols;
    private final Template template;

    ArithmeticBuilder(Symbols symbols, Template template) {
        this.symbols = symbols;
        this.template = template;
    }

    ArithmeticNode build(Expression expression) {
        return switch (expression) {
            case Expression.Literal literal -> new OperatorNodes.Literal(literal.value());
            case Expression.Hole hole -> new OperatorNodes.Hole(template.firstHole() + hole.index());
            case Expression.Name name -> operand(name);
            case Expression.Unary unary -> new OperatorNodes.Unary(unary.operator(), build(unary.operand()));
            case Expression.Binary binary -> binary(binary);
            case Expression.Conditional choice ->
                new OperatorNodes.Conditional(
                        build(choice.condition()), build(choice.whenTrue()), build(choice.whenFalse()));
            case Expression.Assign assign -> assign(assign);
            case Expression.Increment step ->
                new OperatorNodes.Update(
                        operand(step.target()),
                        operation(Operator.ADD, 0),
                        new OperatorNodes.Literal(step.step()),
                        !step.prefix());
            case Expression.Malformed malformed -> throw new IllegalArgumentException(malformed.problem());
        };
    }

    private ArithmeticNode binary(Expression.Binary binary) {
        ArithmeticNode left = build(binary.left());
        ArithmeticNode right = build(binary.right());
        Operator operator = binary.operator();
        return operator == Operator.AND || operator == Operator.OR
                ? new OperatorNodes.ShortCircuit(operator == Operator.AND, left, right)
                : new OperatorNodes.Binary(operation(operator, binary.offset()), left, right);
    }

    private ArithmeticNode assign(Expression.Assign assign) {
        OperandNode target = operand(assign.target());
        ArithmeticNode value = build(assign.value());
        Operator operator = assign.operator();
        return operator == null
                ? new OperatorNodes.Assign(target, value)
                : new OperatorNodes.Update(target, operation(operator, assign.offset()), value, false);
    }

    private OperatorNodes.Operation operation(Operator operator, int offset) {
        return new OperatorNodes.Operation(operator, template, offset, BranchProfile.create());
    }

    private OperandNode operand(Expression.Name name) {
        if (name.name().equals(Expression.Name.COMPUTED)) {
            return new ComputedOperandNode(template.firstHole() + name.firstHole(), template.level());
        }
        Symbol symbol = symbols.variable(name.name());
        String subscript = name.subscript();
        return subscript == null
                ? ScalarOperandNodeGen.create(symbol, template.level())
                : new ElementOperandNode(
                        symbols,
                        symbol,
                        new Template(subscript, template.firstHole() + name.firstHole(), template.level() + 1));
    }
}
