package org.trufflebash.nodes.build;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.BraceExpansion;
import org.trufflebash.expand.BraceSequence;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.FieldsNode;
import org.trufflebash.nodes.LazyTree;
import org.trufflebash.nodes.NodeBuilder;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.command.AndOrNode;
import org.trufflebash.nodes.command.ArithmeticCommandNode;
import org.trufflebash.nodes.command.ArithmeticForNode;
import org.trufflebash.nodes.command.CaseNode;
import org.trufflebash.nodes.command.ConditionalCommandNode;
import org.trufflebash.nodes.command.ForNode;
import org.trufflebash.nodes.command.ForkingNode;
import org.trufflebash.nodes.command.FunctionDefinitionNode;
import org.trufflebash.nodes.command.IfNode;
import org.trufflebash.nodes.command.InvalidNameNode;
import org.trufflebash.nodes.command.Jump.Reach;
import org.trufflebash.nodes.command.NotNode;
import org.trufflebash.nodes.command.RedirectedNode;
import org.trufflebash.nodes.command.SelectNode;
import org.trufflebash.nodes.command.SeparateCodeNode;
import org.trufflebash.nodes.command.SequenceNode;
import org.trufflebash.nodes.command.StatusUse;
import org.trufflebash.nodes.command.TestedNode;
import org.trufflebash.nodes.command.UnbuiltNode;
import org.trufflebash.nodes.command.WhileNode;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.nodes.process.ProcessNodes;
import org.trufflebash.nodes.redirect.RedirectionsNode;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Redirection;
import org.trufflebash.syntax.Span;
import org.trufflebash.syntax.Word;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Text;

/** Makes the nodes of commands. */
final class CommandBuilder implements NodeBuilder {
    private static final AsciiSet NOT_IN_FUNCTION_NAME = new AsciiSet("$'\"\\");

    private final Unit unit;
    private final WordBuilder words;

    /** The tree that is being built, unless that is only a word. */
    private final @Nullable LazyTree<?> tree;

    /** Whether the subshells to build are stages, jobs, or the inner one of {@code ( ( ) )}. */
    private final boolean forked;

    CommandBuilder(Unit unit, @Nullable LazyTree<?> tree) {
        this(unit, tree, false);
    }

    private CommandBuilder(Unit unit, @Nullable LazyTree<?> tree, boolean forked) {
        this.tree = tree;
        this.unit = unit;
        this.forked = forked;
        words = new WordBuilder(unit, this);
    }

    WordBuilder words() {
        return words;
    }

    @Override
    public Code code(String name, Command command) {
        return unit.code(name, command, StatusUse.PLAIN);
    }

    @Override
    public Code subshell(Command body) {
        return unit.code(
                "subshell",
                body,
                forked && (body instanceof Command.Subshell || body instanceof Command.Simple)
                        ? StatusUse.FORKED
                        : StatusUse.LAST);
    }

    @Override
    public ValueNode text(Word word) {
        return words.text(word);
    }

    @Override
    public FieldsNode fields(List<Word> list) {
        return words.fields(list);
    }

    @Override
    public Symbols symbols() {
        return unit.symbols();
    }

    CommandNode build(Command command, StatusUse position) {
        return build(command, position, Reach.NONE);
    }

    CommandNode build(Command command, StatusUse position, Reach reach) {
        boolean outerPending = words.takeProcessSubstitution();
        CommandNode node = node(command, position, reach);
        if (CommandNode.isStatement(command)) {
            node.setSpan(command.span());
            if (tree != null) {
                tree.countCommand();
            }
        }
        CommandNode whole = words.takeProcessSubstitution() ? ProcessNodes.closingSubstitutions(node) : node;
        words.restoreProcessSubstitution(outerPending);
        return whole;
    }

    private CommandNode node(Command command, StatusUse position, Reach reach) {
        StatusUse inner = position.earlier();
        return switch (command) {
            case Command.Simple simple -> new SimpleCommandBuilder(unit, this).build(simple, position, reach);
            case Command.Sequence sequence -> sequence(sequence.commands(), position, reach);
            case Command.AndOr list -> andOr(list, position, reach);
            case Command.Pipeline pipeline -> pipeline(pipeline, position);
            case Command.Group group -> build(group.body(), inner, reach);
            case Command.If choice -> branches(choice, inner, reach);
            case Command.Case choice -> clauses(choice, inner, reach);
            case Command.While loop ->
                new WhileNode(tree(), loop.until(), tested(loop.condition()), loopBody(loop.body(), inner, reach));
            case Command.For loop -> forLoop(loop, inner, reach);
            case Command.ArithmeticFor loop ->
                new ArithmeticForNode(
                        tree(),
                        clause(loop, loop.initial()),
                        clause(loop, loop.condition()),
                        clause(loop, loop.step()),
                        loopBody(loop.body(), inner, reach));
            case Command.Select menu ->
                Text.isName(menu.name())
                        ? new SelectNode(
                                tree(),
                                menu,
                                symbols().variable(menu.name()),
                                fields(menu.words()),
                                build(menu.body(), inner))
                        : new InvalidNameNode(menu.name());
            case Command.Arithmetic arithmetic ->
                new ArithmeticCommandNode(command, position, words.expression(arithmetic.expression()));
            case Command.Conditional test ->
                new ConditionalCommandNode(command, position, new ConditionBuilder(words).build(test.condition()));
            case Command.FunctionDefinition definition ->
                definition(unit, definition.name(), definition.span(), () -> definition, position);
            case Command.Redirected redirected -> redirected(redirected, position);
            case Command.Subshell subshell ->
                new ForkingNode(
                        command,
                        ProcessNodes.subshell(subshell.body() instanceof Command.Subshell ? forked() : this, subshell),
                        position);
            case Command.Background job ->
                new ForkingNode(command, ProcessNodes.background(forked(), job), StatusUse.PLAIN);
            case Command.Coproc coproc -> new ForkingNode(command, ProcessNodes.coproc(this, coproc), StatusUse.PLAIN);
        };
    }

    private CommandNode loopBody(Command body, StatusUse position, Reach reach) {
        return build(body, position, unit.origin().mayHaveTools() ? Reach.NONE : reach.insideLoop());
    }

    private NodeBuilder forked() {
        return new CommandBuilder(unit, tree, true);
    }

    private LazyTree<?> tree() {
        return Objects.requireNonNull(tree);
    }

    /** Returns a branch that is built when it is first taken. Most of a large program never is. */
    CommandNode branch(Command command, StatusUse position, Reach reach) {
        return new UnbuiltNode(() -> new CommandBuilder(unit, tree, forked).build(command, position, reach));
    }

    private CommandNode tested(Command condition) {
        int substitutions = words.substitutions();
        CommandNode node = build(condition, StatusUse.TESTED);
        boolean callsNothing = (condition instanceof Command.Arithmetic || condition instanceof Command.Conditional)
                && words.substitutions() == substitutions;
        return callsNothing ? node : new TestedNode(node);
    }

    private CommandNode redirected(Command.Redirected command, StatusUse position) {
        RedirectionsNode redirections = RedirectionsNode.create(this, command.redirections());
        if (command.command() instanceof Command.Subshell subshell
                && (redirections.isAssigning() || Redirection.givesInput(command))) {
            // After ( ) >$((i++)) the shell's i is as before, and ( ) <file gives input only to the jobs inside.
            Command inside = new Command.Redirected(
                    new Command.Group(subshell.body(), subshell.span()), command.redirections(), command.span());
            return new ForkingNode(
                    command, ProcessNodes.subshell(this, new Command.Subshell(inside, subshell.span())), position);
        }
        return new RedirectedNode(command, position, redirections, build(command.command(), position.earlier()));
    }

    private CommandNode sequence(List<Command> commands, StatusUse position, Reach reach) {
        Reach inner = SequenceNode.passesJumps(commands.size()) ? reach : Reach.NONE;
        CommandNode[] nodes = new CommandNode[commands.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = build(commands.get(i), i == nodes.length - 1 ? position : position.earlier(), inner);
        }
        return SequenceNode.create(nodes);
    }

    private CommandNode andOr(Command.AndOr list, StatusUse position, Reach reach) {
        int links = list.rest().size();
        CommandNode[] commands = new CommandNode[links + 1];
        boolean[] needsSuccess = new boolean[links];
        commands[0] = tested(list.first());
        for (int i = 0; i < links; i++) {
            Command.AndOr.Link link = list.rest().get(i);
            commands[i + 1] = i == links - 1 ? branch(link.command(), position, reach) : tested(link.command());
            needsSuccess[i] = link.and();
        }
        return new AndOrNode(commands, needsSuccess);
    }

    private CommandNode pipeline(Command.Pipeline pipeline, StatusUse position) {
        List<Command> stages = pipeline.stages();
        StatusUse inner = pipeline.negated() && position != StatusUse.TESTED ? StatusUse.NEGATED : position.earlier();
        CommandNode node = stages.size() < 2
                ? stages.isEmpty() ? sequence(stages, inner, Reach.NONE) : build(stages.getFirst(), inner)
                : new ForkingNode(pipeline, ProcessNodes.pipeline(forked(), stages), inner);
        if (pipeline.negated()) {
            node = new NotNode(node);
        }
        return pipeline.timing() == Command.Pipeline.Timing.NONE ? node : ProcessNodes.timed(node, pipeline.timing());
    }

    private CommandNode branches(Command.If choice, StatusUse position, Reach reach) {
        List<Command.If.Branch> all = choice.branches();
        // To a tool, the root of the later branches would look like a call.
        int count = unit.origin().mayHaveTools() ? all.size() : Math.min(all.size(), IfNode.MOST_BRANCHES);
        CommandNode[] parts = new CommandNode[2 * count + 1];
        for (int i = 0; i < count; i++) {
            parts[2 * i] = tested(all.get(i).condition());
            parts[2 * i + 1] = branch(all.get(i).body(), position, reach);
        }
        Command otherwise = choice.otherwise();
        if (count < all.size()) {
            Command later = new Command.If(all.subList(count, all.size()), otherwise, choice.span());
            parts[2 * count] = new SeparateCodeNode(unit.code("elif", later, position, reach));
        } else {
            parts[2 * count] =
                    otherwise == null ? sequence(List.of(), position, reach) : branch(otherwise, position, reach);
        }
        return new IfNode(parts);
    }

    private CommandNode clauses(Command.Case choice, StatusUse position, Reach reach) {
        CaseNode.Clause[] clauses = new CaseNode.Clause[choice.clauses().size()];
        for (int i = 0; i < clauses.length; i++) {
            Command.Case.Clause clause = choice.clauses().get(i);
            PatternNode[] patterns = new PatternNode[clause.patterns().size()];
            for (int j = 0; j < patterns.length; j++) {
                patterns[j] = words.pattern(clause.patterns().get(j), PatternUse.MATCHING);
            }
            clauses[i] = new CaseNode.Clause(patterns, branch(clause.body(), position, reach), clause.terminator());
        }
        return new CaseNode(choice, words.subject(choice.subject()), clauses);
    }

    private CommandNode forLoop(Command.For loop, StatusUse position, Reach reach) {
        if (!Text.isName(loop.name())) {
            return new InvalidNameNode(loop.name());
        }
        BraceSequence sequence = loop.words().size() == 1
                ? BraceExpansion.wholeSequence(loop.words().getFirst().raw())
                : null;
        return new ForNode(
                tree(),
                loop,
                symbols().variable(loop.name()),
                fields(loop.words()),
                sequence != null && sequence.isPlain() ? sequence : null,
                loopBody(loop.body(), position, reach));
    }

    private ArithmeticForNode.Clause clause(Command.ArithmeticFor loop, Word expression) {
        return new ArithmeticForNode.Clause(
                new Command.Arithmetic(expression, loop.span()), words.expression(expression));
    }

    static CommandNode definition(
            Unit unit, String name, Span span, Supplier<Command.FunctionDefinition> source, StatusUse position) {
        if (NOT_IN_FUNCTION_NAME.occursIn(name)) {
            return new InvalidNameNode(name);
        }
        return new FunctionDefinitionNode(
                span, unit.dispatcher(), unit.symbols().command(name), unit.function(source), position);
    }
}
