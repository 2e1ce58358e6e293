package org.trufflebash.nodes.build;

import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.nodes.test.ConditionNode;
import org.trufflebash.nodes.test.JunctionNode;
import org.trufflebash.nodes.test.NumericTestNode;
import org.trufflebash.nodes.test.PatternTestNode;
import org.trufflebash.nodes.test.RegexTestNodeGen;
import org.trufflebash.nodes.test.TextTestNode;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.state.Reference;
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
            case Condition.Unary unary -> new TextTestNode(negated, unary.operator(), operand(unary), null);
            case Condition.Binary binary -> binary(binary.operator(), binary.left(), binary.right(), negated);
        };
    }

    /** In {@code [[ -v map[$key] ]]} the key is expanded once, by the test, and may hold any character. */
    private ValueNode operand(Condition.Unary unary) {
        String raw = unary.operand().raw();
        boolean quoted = raw.length() > 2 && raw.startsWith("\"") && raw.indexOf('"', 1) == raw.length() - 1;
        String reference = quoted ? raw.substring(1, raw.length() - 1) : raw;
        boolean element = unary.operator().equals("-v") && Reference.parse(reference) != null;
        return element ? new ConstantNode(reference) : words.subject(unary.operand());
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
