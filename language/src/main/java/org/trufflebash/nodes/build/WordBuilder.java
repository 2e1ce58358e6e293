package org.trufflebash.nodes.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.trufflebash.expand.BraceExpansion;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Quotation;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.NodeBuilder;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.arith.ExpressionNode;
import org.trufflebash.nodes.arith.ExpressionWordNode;
import org.trufflebash.nodes.parameter.AllParametersNode;
import org.trufflebash.nodes.parameter.SubscriptNode;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.nodes.pattern.TextPatternNode;
import org.trufflebash.nodes.process.ProcessNodes;
import org.trufflebash.nodes.word.BadCommandsNode;
import org.trufflebash.nodes.word.BadSubstitutionNode;
import org.trufflebash.nodes.word.BraceNode;
import org.trufflebash.nodes.word.CompatibilityNode;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.nodes.word.EscapeNode;
import org.trufflebash.nodes.word.PiecesNode;
import org.trufflebash.nodes.word.ProtectNode;
import org.trufflebash.nodes.word.SplitNodeGen;
import org.trufflebash.nodes.word.SplitPiecesNode;
import org.trufflebash.nodes.word.TildeNode;
import org.trufflebash.nodes.word.TranslationNode;
import org.trufflebash.nodes.word.WordListNode;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Expansions;
import org.trufflebash.syntax.Fragments;
import org.trufflebash.syntax.Subscript;
import org.trufflebash.syntax.Word;
import org.trufflebash.syntax.WordPart;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Encoding;

/** Makes the nodes of words, for each way in which a word can be used. */
final class WordBuilder {
    private static final AsciiSet EXPANDABLE = new AsciiSet("$`'\"\\~*?[(");

    private final Unit unit;
    private final NodeBuilder commands;
    private int substitutions;
    private boolean processSubstitution;

    WordBuilder(Unit unit, NodeBuilder commands) {
        this.unit = unit;
        this.commands = commands;
    }

    Symbol variable(String name) {
        return unit.symbols().variable(name);
    }

    Word parse(String text, int line) {
        return Fragments.word(text, line, unit.options());
    }

    Word parseQuotedReplacement(Word word) {
        return Fragments.quotedReplacement(word.raw(), word.span().line(), unit.options());
    }

    /** Returns how many substitutions that run commands have been built so far. */
    int substitutions() {
        return substitutions;
    }

    /** Tells whether a process substitution has been built since the last call. */
    boolean takeProcessSubstitution() {
        boolean seen = processSubstitution;
        processSubstitution = false;
        return seen;
    }

    void restoreProcessSubstitution(boolean seen) {
        processSubstitution = seen;
    }

    /** Accounts for the substitutions in syntax whose nodes are not built yet. */
    void noteUnbuilt(Expansions unbuilt) {
        substitutions += unbuilt.runsCommands() ? 1 : 0;
        processSubstitution |= unbuilt.substitutesProcess();
    }

    /** Builds a word that gives one plain value. */
    ValueNode text(Word word) {
        return parts(word.parts(), Context.JOINED).text();
    }

    /** Builds the word that {@code case} or {@code [[ ]]} looks at. */
    ValueNode subject(Word word) {
        return parts(word.parts(), Context.SUBJECT).text();
    }

    /** Builds a value in the literal of an associative array, where bash leaves a tilde as it is. */
    ValueNode textWithoutTildes(Word word) {
        List<WordPart> parts = new ArrayList<>();
        for (WordPart part : word.parts()) {
            parts.add(part instanceof WordPart.Tilde tilde ? new WordPart.Literal("~" + tilde.prefix()) : part);
        }
        return parts(parts, Context.JOINED).text();
    }

    /** Builds a word that gives a pattern or a replacement. */
    ValueNode escaped(Word word, Words.Dialect dialect) {
        return escaped(parts(word.parts(), Context.FIELDS), dialect);
    }

    PatternNode pattern(Word word, PatternUse use) {
        PartNodes parts = parts(word.parts(), Context.FIELDS);
        PatternNode affix = PatternBuilder.affix(parts, use);
        return affix != null ? affix : new TextPatternNode(use, escaped(parts, Words.Dialect.GLOB));
    }

    private static ValueNode escaped(PartNodes parts, Words.Dialect dialect) {
        Expansion.Pieces constant = parts.constant();
        if (constant != null) {
            String escaped = Words.joinConstant(constant, dialect);
            // Only for a glob does no option change what quoting means.
            if ((dialect == Words.Dialect.GLOB && !Encoding.mayHideSyntax(escaped))
                    || escaped.equals(Words.joinConstant(constant, Words.Dialect.TEXT))) {
                return new ConstantNode(escaped);
            }
        }
        boolean single = parts.size() == 1 && parts.quotation(0) == Quotation.EXPANDED;
        return new EscapeNode(single ? parts.node(0) : parts.pieces(), dialect);
    }

    ExpressionNode expression(Word word) {
        PartNodes parts = parts(word.parts(), Context.JOINED);
        int[] holes = parts.expansions();
        ValueNode[] expansions = new ValueNode[holes.length];
        for (int i = 0; i < holes.length; i++) {
            expansions[i] = parts.node(holes[i]);
        }
        return new ExpressionNode(unit.symbols(), parts.template(), expansions);
    }

    /** Builds an argument of {@code let}. */
    ValueNode expressionField(Word word) {
        if (Expansions.of(word).isEmpty() || BraceExpansion.applies(word)) {
            return field(word);
        }
        PartNodes parts = parts(word.parts(), Context.FIELDS);
        return parts.size() < 2 || parts.mayBePattern()
                ? split(parts)
                : new ExpressionWordNode(parts.template(), parts.expansions(), parts.pieces());
    }

    SubscriptNode subscript(Subscript subscript) {
        noteUnbuilt(Expansions.of(subscript));
        return new SubscriptNode(() -> text(subscript.asKey()), () -> expression(subscript.asArithmetic()));
    }

    FieldsNode fields(List<Word> words) {
        int waiting = WordLists.countWaiting(words, Function.identity());
        ValueNode[] nodes = new ValueNode[words.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = field(words.get(i), i < waiting);
        }
        return WordLists.of(nodes, waiting);
    }

    /** Builds a word that undergoes every expansion, and gives one value or an {@code Object[]}. */
    ValueNode field(Word word) {
        return field(word, false);
    }

    /** Builds a word of a list. One that {@code waits} leaves splitting to the list of {@link WordLists#of}. */
    ValueNode field(Word word, boolean waits) {
        String literal = word.literal();
        if (literal != null && isFinal(literal) && literal.indexOf('{') < 0) {
            return ConstantNode.ofText(literal);
        }
        if (!BraceExpansion.applies(word)) {
            return split(word, waits);
        }
        noteUnbuilt(Expansions.of(word));
        return new BraceNode(() -> alternatives(word, waits), () -> split(word, waits));
    }

    /** Builds the operand of <code>${v:-word}</code>, which keeps its own quoting unless the whole is quoted. */
    ValueNode operand(Word word, Context context) {
        boolean quoted = context.isQuoted();
        PartNodes parts = parts(word.parts(), quoted ? context : Context.OPERAND);
        if (quoted && Expansions.mayGiveList(word.parts())) {
            // Wrapped twice, since "${v:-$@}" is one empty field where "$@" is none.
            return new PiecesNode(new ValueNode[] {parts.pieces()}, new Quotation[] {Quotation.QUOTED});
        }
        boolean plain = parts.size() == 1 && parts.quotation(0) != Quotation.QUOTED;
        if (quoted || parts.size() == 0 || (plain && parts.constant() != null)) {
            return parts.text();
        }
        return plain ? parts.node(0) : parts.pieces();
    }

    private ValueNode alternatives(Word word, boolean waits) {
        List<String> texts = BraceExpansion.expand(word.raw());
        List<Object> plain = new ArrayList<>();
        for (String text : texts) {
            if (!isFinal(text)) {
                return unfinishedAlternatives(texts, word.span().line(), waits);
            } else if (!text.isEmpty()) {
                plain.add(Values.compact(text));
            }
        }
        return new ConstantNode(plain.toArray());
    }

    private ValueNode unfinishedAlternatives(List<String> texts, int line, boolean waits) {
        List<Word> words = new ArrayList<>();
        for (String text : texts) {
            words.add(parse(text, line));
        }
        int waiting = waits ? 0 : WordLists.countWaiting(words, Function.identity());
        ValueNode[] nodes = new ValueNode[words.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = split(words.get(i), waits || i < waiting);
        }
        return new WordListNode.AsValue(WordLists.of(nodes, waiting));
    }

    /** Tells whether no later expansion changes the text. */
    private static boolean isFinal(String text) {
        return !EXPANDABLE.occursIn(text);
    }

    private ValueNode split(Word word, boolean waits) {
        PartNodes parts = parts(word.parts(), Context.FIELDS);
        return waits && parts.mayNameFiles() ? parts.pieces() : split(parts);
    }

    private static ValueNode split(PartNodes parts) {
        if (parts.size() == 0) {
            return new ConstantNode(new Object[0]);
        } else if (parts.constant() != null && !parts.mayNameFiles()) {
            return parts.text();
        } else if (parts.size() == 1 && parts.quotation(0) != Quotation.LITERAL) {
            return split(parts.node(0), parts.quotation(0));
        } else if (parts.isOneField()) {
            return parts.text();
        }
        return new SplitPiecesNode(parts.pieces(), parts.quotations(), !parts.mayBePattern());
    }

    private static ValueNode split(ValueNode part, Quotation quotation) {
        if (quotation == Quotation.QUOTED && part.isPlain()) {
            return part;
        } else if (part instanceof VariableValueNode variable) {
            return variable.as(
                    quotation == Quotation.QUOTED
                            ? VariableValueNode.Use.QUOTED_WORD
                            : VariableValueNode.Use.UNQUOTED_WORD);
        } else if (quotation == Quotation.QUOTED && part instanceof AllParametersNode all) {
            return all.asWord();
        }
        return SplitNodeGen.create(quotation, part);
    }

    private PartNodes parts(List<WordPart> written, Context context) {
        PartNodes parts = new PartNodes();
        for (WordPart part : written) {
            add(parts, part, context);
        }
        return parts;
    }

    private void add(PartNodes parts, WordPart part, Context where) {
        Quotation context = where.ofExpansion();
        switch (part) {
            case WordPart.Literal literal ->
                parts.add(new ConstantNode(literal.text()), context == Quotation.QUOTED ? context : Quotation.LITERAL);
            case WordPart.Quoted quoted -> parts.add(new ConstantNode(quoted.text()), Quotation.QUOTED);
            case WordPart.DoubleQuoted quoted -> addDoubleQuoted(parts, quoted);
            case WordPart.Bracketed subscript -> addBracketed(parts, subscript);
            case WordPart.Tilde tilde -> parts.add(new TildeNode(tilde.prefix()), Quotation.QUOTED);
            case WordPart.Parameter parameter -> parts.add(new ParameterBuilder(this).build(parameter, where), context);
            case WordPart.ArithmeticExpansion arithmetic -> parts.add(expression(arithmetic.expression()), context);
            case WordPart.BadSubstitution bad -> parts.add(new BadSubstitutionNode(bad.message()), context);
            case WordPart.BadCommands bad -> parts.add(new BadCommandsNode(bad.problems()), context);
            case WordPart.CommandSubstitution command ->
                addSubstitution(parts, ProcessNodes.aliasedSubstitution(commands, command.body()), context);
            case WordPart.Backquote command ->
                addSubstitution(parts, ProcessNodes.backquote(commands, command.text()), context);
            case WordPart.FunctionSubstitution command ->
                addSubstitution(parts, ProcessNodes.functionSubstitution(commands, command), context);
            case WordPart.ProcessSubstitution command -> {
                if (command.body() instanceof Command.Sequence body
                        && body.commands().isEmpty()) {
                    return;
                }
                addSubstitution(parts, ProcessNodes.processSubstitution(commands, command), Quotation.QUOTED);
                processSubstitution = true;
            }
        }
    }

    private void addBracketed(PartNodes parts, WordPart.Bracketed subscript) {
        parts.add(new ConstantNode("["), Quotation.QUOTED);
        if (dependsOnLevel(subscript)) {
            PartNodes current = new PartNodes();
            addProtected(current, subscript.parts());
            parts.add(
                    new CompatibilityNode(
                            current.text(), Subscripts.LAST_LEVEL_WITHOUT_QUOTING, () -> unprotected(subscript)),
                    Quotation.QUOTED);
        } else {
            addProtected(parts, subscript.parts());
        }
        parts.add(new ConstantNode("]"), Quotation.QUOTED);
    }

    /** An expansion looks at the level itself, so only the script's own quotes and special characters matter. */
    private static boolean dependsOnLevel(WordPart.Bracketed subscript) {
        for (WordPart part : subscript.parts()) {
            boolean depends = switch (part) {
                case WordPart.Literal literal ->
                    !Subscripts.quote(literal.text(), false).equals(literal.text());
                case WordPart.Quoted _, WordPart.Tilde _ -> true;
                case WordPart.DoubleQuoted quoted -> hasSpecialText(quoted);
                default -> false;
            };
            if (depends) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasSpecialText(WordPart.DoubleQuoted quoted) {
        for (WordPart part : quoted.parts()) {
            if (part instanceof WordPart.Quoted text && Subscripts.isSpecial(text.text())) {
                return true;
            }
        }
        return false;
    }

    private ValueNode unprotected(WordPart.Bracketed subscript) {
        List<WordPart> parts = subscript.quoted()
                ? Fragments.arithmetic(subscript.raw(), 0, unit.options()).parts()
                : subscript.parts();
        return parts(parts, Context.JOINED).text();
    }

    /** The script's own inner brackets stay active, or {@code a[b[$i]]} would be the error that it is in bash. */
    private void addProtected(PartNodes parts, List<WordPart> subscript) {
        for (WordPart part : subscript) {
            ValueNode node = parts(List.of(part), Context.JOINED).text();
            parts.add(
                    node instanceof ConstantNode constant
                            ? new ConstantNode(Subscripts.quote(
                                    Values.text(constant.value()), !(part instanceof WordPart.Literal)))
                            : new ProtectNode(node),
                    Quotation.QUOTED);
        }
    }

    private void addSubstitution(PartNodes parts, ValueNode node, Quotation context) {
        substitutions++;
        parts.add(node, context);
    }

    private void addDoubleQuoted(PartNodes parts, WordPart.DoubleQuoted quoted) {
        List<WordPart> inner = quoted.parts();
        if (inner.isEmpty()) {
            parts.add(new ConstantNode(""), Quotation.QUOTED);
        } else if (quoted.translated()) {
            parts.add(
                    new TranslationNode(
                            quoted.raw(), parts(inner, Context.DOUBLE_QUOTES).pieces()),
                    Quotation.QUOTED);
        } else if (inner.size() > 1 && Expansions.mayGiveList(inner)) {
            parts.add(parts(inner, Context.DOUBLE_QUOTES).pieces(), Quotation.QUOTED);
        } else {
            for (WordPart part : inner) {
                add(parts, part, Context.DOUBLE_QUOTES);
            }
        }
    }
}
