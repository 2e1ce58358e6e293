package org.trufflebash.nodes.build;

import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Quotation;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.parameter.PositionalValueNode;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.nodes.pattern.AffixPatternNode;
import org.trufflebash.nodes.pattern.ExpandedAffixNode;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.pattern.Affix;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.AsciiSet;

/** Makes the node of a pattern from the parts of its word. */
final class PatternBuilder {
    private static final AsciiSet OPERATORS = new AsciiSet("*?[(\\");

    private PatternBuilder() {}

    /** Returns the node for a word that has only plain text or one parameter between a star on either side, and otherwise null. */
    static @Nullable PatternNode affix(PartNodes parts, PatternUse use) {
        PartNodes literal = new PartNodes();
        boolean starBefore = false;
        boolean starAfter = false;
        boolean expanded = false;
        for (int i = 0; i < parts.size(); i++) {
            if (parts.quotation(i) == Quotation.QUOTED) {
                literal.add(parts.node(i), Quotation.QUOTED);
            } else if (parts.quotation(i) == Quotation.LITERAL && parts.node(i) instanceof ConstantNode constant) {
                String text = Values.text(constant.value());
                int start = i == 0 && text.startsWith("*") ? 1 : 0;
                int end = i == parts.size() - 1 && text.length() > start && text.endsWith("*")
                        ? text.length() - 1
                        : text.length();
                if (OPERATORS.find(text, start, end) < end) {
                    return null;
                }
                starBefore |= start > 0;
                starAfter |= end < text.length();
                if (start < end) {
                    literal.add(new ConstantNode(text.substring(start, end)), Quotation.QUOTED);
                }
            } else if (parts.node(i) instanceof VariableValueNode || parts.node(i) instanceof PositionalValueNode) {
                literal.add(parts.node(i), Quotation.EXPANDED);
                expanded = true;
            } else {
                return null;
            }
        }
        Affix affix = Affix.of(starBefore, starAfter);
        if (expanded) {
            return literal.size() == 1 && affix != Affix.WHOLE
                    ? new ExpandedAffixNode(use, affix, literal.text())
                    : null;
        }
        ValueNode text = literal.text();
        return new AffixPatternNode(
                use,
                affix,
                text instanceof ConstantNode constant ? new ConstantNode(Values.text(constant.value())) : text);
    }
}
