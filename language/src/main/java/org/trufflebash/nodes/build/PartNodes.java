package org.trufflebash.nodes.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.expand.Quotation;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.nodes.word.ConcatenateNode;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.nodes.word.FlattenNode;
import org.trufflebash.nodes.word.PiecesNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.text.Encoding;

/** The nodes of a word's parts with their quoting, as they are collected. Neighbouring constants are merged. */
final class PartNodes {
    private final List<ValueNode> nodes = new ArrayList<>(2);
    private final List<Quotation> quotations = new ArrayList<>(2);

    void add(ValueNode node, Quotation quotation) {
        if (!nodes.isEmpty()
                && quotations.getLast() == quotation
                && nodes.getLast() instanceof ConstantNode last
                && node instanceof ConstantNode next) {
            nodes.set(nodes.size() - 1, new ConstantNode(Values.concat(last.value(), next.value())));
        } else {
            nodes.add(node);
            quotations.add(quotation);
        }
    }

    int size() {
        return nodes.size();
    }

    ValueNode node(int index) {
        return nodes.get(index);
    }

    Quotation quotation(int index) {
        return quotations.get(index);
    }

    private ValueNode[] nodes() {
        return nodes.toArray(new ValueNode[nodes.size()]);
    }

    Quotation[] quotations() {
        return quotations.toArray(new Quotation[quotations.size()]);
    }

    /** Tells whether the word's own unquoted text can make a pattern of it. */
    boolean mayBePattern() {
        for (int i = 0; i < nodes.size(); i++) {
            if (quotations.get(i) == Quotation.LITERAL
                    && nodes.get(i) instanceof ConstantNode text
                    && FieldSplitter.mayBePattern(Values.text(text.value()))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the word can become a pattern, by its own text or by an expansion. */
    boolean mayNameFiles() {
        for (int i = 0; i < nodes.size(); i++) {
            if (quotations.get(i) == Quotation.EXPANDED && !(nodes.get(i) instanceof ExpressionNode)) {
                return true;
            }
        }
        Expansion.Pieces constant = constant();
        return constant != null ? mayMatchFiles(constant) : mayBePattern();
    }

    private static boolean mayMatchFiles(Expansion.Pieces constant) {
        String pattern = Words.joinConstant(constant, Words.Dialect.GLOB);
        return Encoding.mayHideSyntax(pattern)
                || Glob.hasMagic(constant.values().length > 1 ? pattern.replace('/', '.') : pattern, true);
    }

    /** Returns the text, with a hole in the place of each of the {@link #expansions}. */
    String template() {
        if (nodes.size() == 1 && nodes.getFirst() instanceof ConstantNode only) {
            return Values.text(only.value());
        }
        StringBuilder template = new StringBuilder();
        for (ValueNode node : nodes) {
            template.append(node instanceof ConstantNode constant ? constant.value() : ArithmeticParser.HOLE);
        }
        return template.toString();
    }

    /** Returns the indices of the parts that are not constant. */
    int[] expansions() {
        int[] indices = new int[nodes.size()];
        int count = 0;
        for (int i = 0; i < indices.length; i++) {
            if (!(nodes.get(i) instanceof ConstantNode)) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    PiecesNode pieces() {
        return new PiecesNode(nodes(), quotations());
    }

    /** Returns the pieces if they are all constant. */
    Expansion.@Nullable Pieces constant() {
        Object[] values = new Object[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(nodes.get(i) instanceof ConstantNode constant)) {
                return null;
            }
            values[i] = constant.value();
        }
        return new Expansion.Pieces(values, quotations());
    }

    /** Joins the parts into one plain value. */
    ValueNode text() {
        if (nodes.size() == 1) {
            return nodes.getFirst() instanceof ConstantNode only
                    ? ConstantNode.ofText(Values.text(only.value()))
                    : flatten(nodes.getFirst());
        }
        Expansion.Pieces constant = constant();
        if (constant != null) {
            return ConstantNode.ofText(Values.join(constant.values(), ""));
        }
        ValueNode[] plain = nodes();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = flatten(plain[i]);
        }
        return new ConcatenateNode(plain);
    }

    private static ValueNode flatten(ValueNode part) {
        if (part instanceof VariableValueNode variable) {
            return variable.as(VariableValueNode.Use.TEXT);
        }
        return part.isPlain() ? part : new FlattenNode(part);
    }

    /** Tells whether the parts are sure to make exactly one field, which is their text. */
    boolean isOneField() {
        for (int i = 0; i < nodes.size(); i++) {
            if (quotations.get(i) == Quotation.EXPANDED || !nodes.get(i).isPlain()) {
                return false;
            }
        }
        return !mayBePattern();
    }
}
