package org.trufflebash.nodes.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Parameter;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.parameter.AllParametersNode;
import org.trufflebash.nodes.parameter.ArrayNode;
import org.trufflebash.nodes.parameter.CaseChangeNode;
import org.trufflebash.nodes.parameter.ElementNode;
import org.trufflebash.nodes.parameter.FallbackNode;
import org.trufflebash.nodes.parameter.FallbackNode.Action;
import org.trufflebash.nodes.parameter.IndirectNode;
import org.trufflebash.nodes.parameter.JoiningNode;
import org.trufflebash.nodes.parameter.LengthNodeGen;
import org.trufflebash.nodes.parameter.NamedParameterNodeGen;
import org.trufflebash.nodes.parameter.NamesNode;
import org.trufflebash.nodes.parameter.ParameterNode;
import org.trufflebash.nodes.parameter.ParameterValueNode;
import org.trufflebash.nodes.parameter.PositionalValueNode;
import org.trufflebash.nodes.parameter.ReplaceNode;
import org.trufflebash.nodes.parameter.SliceNode;
import org.trufflebash.nodes.parameter.SpecialParameterNode;
import org.trufflebash.nodes.parameter.TransformNode;
import org.trufflebash.nodes.parameter.TrimNode;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.nodes.word.CompatibilityNode;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.syntax.Expansions;
import org.trufflebash.syntax.ParameterOperator;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.Subscript;
import org.trufflebash.syntax.Word;
import org.trufflebash.syntax.WordPart;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Text;

/** Makes the nodes of parameter expansions. */
final class ParameterBuilder {
    private static final AsciiSet QUOTING = new AsciiSet("'\"\\~");

    private final WordBuilder words;

    ParameterBuilder(WordBuilder words) {
        this.words = words;
    }

    ValueNode build(WordPart.Parameter written, Context context) {
        ValueNode node = expansion(written, context);
        if (!Expansions.mayGiveList(written)) {
            return node;
        } else if (context == Context.OPERAND) {
            return new JoiningNode(Expansion.Joining.AT_IN_OPERAND, node);
        }
        boolean separated = switch (written.operator()) {
            case ParameterOperator.RemovePrefix _, ParameterOperator.RemoveSuffix _ -> true;
            case ParameterOperator.Transform _, ParameterOperator.Names _ -> true;
            case ParameterOperator.Substring _,
                    ParameterOperator.Replace _,
                    ParameterOperator.CaseChange _,
                    ParameterOperator.Keys _ -> context == Context.DOUBLE_QUOTES;
            case null, default -> false;
        };
        return separated ? new JoiningNode(Expansion.Joining.AT_AFTER_OPERATOR, node) : node;
    }

    private ValueNode expansion(WordPart.Parameter written, Context context) {
        boolean quoted = context.isQuoted();
        FallbackNode.EmptyList empty = context == Context.JOINED || (quoted && written.indirect())
                ? FallbackNode.EmptyList.NEVER
                : quoted ? FallbackNode.EmptyList.JOINED : FallbackNode.EmptyList.ONE_VALUE;
        ParameterOperator operator = written.operator();
        ValueNode simple =
                operator == null && written.subscript() == null && !written.indirect() ? simple(written) : null;
        if (simple != null) {
            return simple;
        }
        ParameterNode subject = subject(written);
        return switch (operator) {
            case null -> new ParameterValueNode(subject);
            case ParameterOperator.Length _ -> LengthNodeGen.create(subject);
            case ParameterOperator.Keys keys ->
                new ParameterValueNode(new ArrayNode(words.variable(written.name()), keys.star(), true, quoted));
            case ParameterOperator.Names names -> new NamesNode(written.name(), names.star());
            case ParameterOperator.Default test ->
                new FallbackNode(Action.DEFAULT, test.colon(), empty, subject, words.operand(test.word(), context));
            case ParameterOperator.Alternative test ->
                new FallbackNode(Action.ALTERNATIVE, test.colon(), empty, subject, words.operand(test.word(), context));
            case ParameterOperator.Assign test ->
                new FallbackNode(Action.ASSIGN, test.colon(), empty, subject, words.text(test.word()));
            case ParameterOperator.ErrorIfUnset test ->
                new FallbackNode(
                        Action.FAIL,
                        test.colon(),
                        empty,
                        subject,
                        test.word().parts().isEmpty() ? null : words.text(test.word()));
            case ParameterOperator.RemovePrefix trim ->
                new TrimNode(subject, true, trim.longest(), quoted, words.pattern(trim.pattern(), PatternUse.TRIMMING));
            case ParameterOperator.RemoveSuffix trim ->
                new TrimNode(
                        subject, false, trim.longest(), quoted, words.pattern(trim.pattern(), PatternUse.TRIMMING));
            case ParameterOperator.Replace replace -> replace(subject, replace);
            case ParameterOperator.CaseChange change ->
                new CaseChangeNode(subject, change.letterCase(), change.all(), pattern(change.pattern()));
            case ParameterOperator.Substring slice ->
                new SliceNode(
                        subject,
                        !written.indirect() && parameter(written).isAll(),
                        words.expression(slice.offset()),
                        slice.length() == null ? null : words.expression(slice.length()),
                        slice.length() == null ? "" : slice.length().raw());
            case ParameterOperator.Transform transform -> new TransformNode(subject, transform.letter(), written.raw());
        };
    }

    /** Returns the node for one of the commonest expansions, or null. */
    private @Nullable ValueNode simple(WordPart.Parameter written) {
        String name = written.name();
        boolean braced = written.braced();
        char first = name.charAt(0);
        if (Text.isNameStart(first)) {
            return VariableValueNode.create(words.variable(name), braced);
        } else if (name.length() == 1 && first >= '1' && first <= '9') {
            return new PositionalValueNode(first - '0', braced);
        }
        return first == '@' ? new AllParametersNode() : null;
    }

    private ValueNode replace(ParameterNode subject, ParameterOperator.Replace replace) {
        List<WordPart> parts = replace.pattern().parts();
        return new ReplaceNode(
                subject,
                replace.mode(),
                !parts.isEmpty() && parts.getFirst() instanceof WordPart.Parameter,
                pattern(replace.pattern()),
                replacement(replace));
    }

    private ValueNode replacement(ParameterOperator.Replace replace) {
        Word word = replace.replacement();
        ValueNode current = words.escaped(word, Words.Dialect.REPLACEMENT);
        if (!replace.quoted() || !QUOTING.occursIn(word.raw())) {
            return current;
        }
        return new CompatibilityNode(
                current,
                ParserOptions.LAST_LEVEL_WITH_QUOTES_IN_REPLACEMENTS,
                () -> words.escaped(words.parseQuotedReplacement(word), Words.Dialect.REPLACEMENT));
    }

    private ValueNode pattern(Word word) {
        return words.escaped(word, Words.Dialect.GLOB);
    }

    private ParameterNode subject(WordPart.Parameter written) {
        Parameter parameter = parameter(written);
        Subscript subscript = written.subscript();
        Symbol symbol = parameter.isVariable() ? words.variable(written.name()) : null;
        boolean braced = written.braced();
        ParameterNode direct;
        if (symbol == null) {
            direct = new SpecialParameterNode(written.name(), braced);
        } else if (subscript == null) {
            direct = NamedParameterNodeGen.create(symbol, braced);
        } else if (subscript.isAll()) {
            direct = new ArrayNode(symbol, subscript.isStar(), false, false);
        } else {
            direct = new ElementNode(symbol, subscript.raw(), words.subscript(subscript));
        }
        return written.indirect() ? new IndirectNode(parameter, subscript == null ? symbol : null, direct) : direct;
    }

    private static Parameter parameter(WordPart.Parameter written) {
        Subscript subscript = written.subscript();
        return new Parameter(written.name(), subscript == null ? null : subscript.raw());
    }
}
