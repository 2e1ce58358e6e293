package org.trufflebash.nodes.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.BraceExpansion;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.nodes.assign.ArrayAssignmentNode;
import org.trufflebash.nodes.assign.ArrayLiteralNode;
import org.trufflebash.nodes.assign.AssignmentNode;
import org.trufflebash.nodes.assign.AssignmentWordNode;
import org.trufflebash.nodes.assign.ElementAssignmentNode;
import org.trufflebash.nodes.assign.PrefixNode;
import org.trufflebash.nodes.assign.ScalarAssignmentNode;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.nodes.word.LazyNode;
import org.trufflebash.nodes.word.WordListNode;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Expansions;
import org.trufflebash.syntax.Subscript;
import org.trufflebash.syntax.Word;

/** Makes the nodes of assignments. */
final class AssignmentBuilder {
    private final WordBuilder words;

    AssignmentBuilder(WordBuilder words) {
        this.words = words;
    }

    AssignmentNode assignment(Assignment assignment) {
        Symbol symbol = words.variable(assignment.name());
        Subscript subscript = assignment.subscript();
        return switch (assignment.value()) {
            case Assignment.ArrayLiteral literal ->
                new ArrayAssignmentNode(symbol, assignment, literal(literal, false));
            case Assignment.Scalar(Word word) ->
                subscript == null
                        ? scalar(symbol, assignment.append(), word)
                        : new ElementAssignmentNode(
                                symbol, subscript, words.subscript(subscript), assignment.append(), words.text(word));
        };
    }

    private AssignmentNode scalar(Symbol symbol, boolean append, Word word) {
        ValueNode value = words.text(word);
        boolean number = value instanceof ExpressionNode
                || (value instanceof ConstantNode constant && constant.value() instanceof Long);
        return new ScalarAssignmentNode(
                symbol, append, value, number ? null : new LazyNode(() -> words.expression(word)));
    }

    ValueNode word(Assignment assignment, AssignmentWordNode.ArrayKind kind) {
        Symbol symbol = words.variable(assignment.name());
        return switch (assignment.value()) {
            case Assignment.ArrayLiteral literal ->
                new AssignmentWordNode(
                        symbol,
                        assignment,
                        kind,
                        null,
                        literal(literal, kind == AssignmentWordNode.ArrayKind.AS_DECLARED));
            case Assignment.Scalar(Word word) ->
                new AssignmentWordNode(symbol, assignment, kind, words.text(word), null);
        };
    }

    PrefixNode prefix(List<Assignment> assignments, BuiltinTable builtins, @Nullable String command) {
        Symbol[] symbols = new Symbol[assignments.size()];
        ValueNode[] values = new ValueNode[symbols.length];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = words.variable(assignments.get(i).name());
            values[i] = switch (assignments.get(i).value()) {
                // An environment cannot hold an array, so a=(1 2) cmd passes the text.
                case Assignment.ArrayLiteral literal -> words.text(words.parse(literal.raw(), 0));
                case Assignment.Scalar(Word word) -> words.text(word);
            };
        }
        return new PrefixNode(assignments.toArray(new Assignment[0]), symbols, values, builtins, command);
    }

    /** Returns a node that gives the items of {@link ArrayElements}. */
    ValueNode items(Assignment.ArrayLiteral literal, boolean associative) {
        return items(literal, associative, false);
    }

    /** A stray is a word without a key after one with a key. An associative array refuses it, mostly unexpanded. */
    private ValueNode items(Assignment.ArrayLiteral literal, boolean associative, boolean expandsStrays) {
        int waiting = associative ? 0 : WordLists.countWaiting(literal.elements(), Assignment.Element::whole);
        ValueNode[] items = new ValueNode[literal.elements().size()];
        for (int i = 0; i < items.length; i++) {
            Assignment.Element element = literal.elements().get(i);
            Subscript subscript = element.subscript();
            if (subscript == null
                    && associative
                    && !expandsStrays
                    && literal.elements().getFirst().subscript() != null) {
                items[i] = new ConstantNode(element.whole().raw());
            } else if (subscript == null || (!associative && BraceExpansion.applies(element.whole()))) {
                items[i] = associative
                        ? words.textWithoutTildes(element.whole())
                        : words.field(element.whole(), i < waiting);
            } else {
                items[i] = new ArrayLiteralNode.KeyedElement(
                        words.text(subscript.asKey()),
                        element.append(),
                        associative ? words.textWithoutTildes(element.value()) : words.text(element.value()));
            }
        }
        return new WordListNode.AsValue(WordLists.of(items, waiting));
    }

    private ArrayLiteralNode literal(Assignment.ArrayLiteral literal, boolean expandsStrays) {
        words.noteUnbuilt(Expansions.of(literal));
        boolean keyed = false;
        for (Assignment.Element element : literal.elements()) {
            keyed |= element.subscript() != null;
        }
        return new ArrayLiteralNode(
                literal.elements(), keyed, () -> items(literal, false), () -> items(literal, true, expandsStrays));
    }
}
