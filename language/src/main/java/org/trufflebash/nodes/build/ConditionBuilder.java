package org.trufflebash.nodes.build;

import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.conditional.ConditionNode;
import org.trufflebash.nodes.conditional.JunctionNode;
import org.trufflebash.nodes.conditional.NumericTestNode;
import org.trufflebash.nodes.conditional.PatternTestNode;
import org.trufflebash.nodes.conditional.RegexTestNodeGen;
import org.trufflebash.nodes.conditional.TextTestNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.syntax.Condition;
import org.trufflebash.syntax.Word;
import org.trufflebash.syntax.arith.Operator;

/** Makes the nodes of {@code [[ ]]}. */
final class ConditionBuilder {
    private final WordBuilder words;

    ConditionBuilder(WordBuilder words) {
        this.words = words;
    }

    ConditionNode build(Condition condition) {
        return build(condition, false);
    }

    private ConditionNode build(Condition condition, boolean negated) {
        return switch (condition) {
            case Condition.Not not -> build(not.operand(), !negated);
            case Condition.Parenthesized group -> build(group.inner(), negated);
            case Condition.And and -> new JunctionNode(negated, true, build(and.left()), build(and.right()));
            case Condition.Or or -> new JunctionNode(negated, false, build(or.left()), build(or.right()));
            case Condition.Unary unary ->
                new TextTestNode(negated, unary.operator(), words.subject(unary.operand()), null);
            case Condition.Binary binary -> binary(binary.operator(), binary.left(), binary.right(), negated);
        };
    }

    private ConditionNode binary(String operator, Word left, Word right, boolean negated) {
        Operator comparison = Operator.ofTest(operator);
        if (comparison != null) {
            return new NumericTestNode(negated, operator, comparison, words.expression(left), words.expression(right));
        }
        ValueNode subject = words.subject(left);
        return switch (operator) {
            case "=~" -> RegexTestNodeGen.create(negated, subject, words.escaped(right, Words.Dialect.REGEX));
            case "=", "==", "!=" ->
                new PatternTestNode(
                        negated,
                        operator,
                        subject,
                        words.pattern(right, PatternUse.CONDITIONAL),
                        () -> words.escaped(right, Words.Dialect.TRACED_GLOB));
            default -> new TextTestNode(negated, operator, subject, words.subject(right));
        };
    }
}
