package org.trufflebash.nodes.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.BraceExpansion;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.assign.AssignmentNode;
import org.trufflebash.nodes.assign.AssignmentWordNode.ArrayKind;
import org.trufflebash.nodes.assign.EarlyDeclarationNode;
import org.trufflebash.nodes.call.CallNode;
import org.trufflebash.nodes.call.DynamicCallNodeGen;
import org.trufflebash.nodes.call.NamedCallNode;
import org.trufflebash.nodes.command.AssignmentCommandNode;
import org.trufflebash.nodes.command.Jump;
import org.trufflebash.nodes.command.JumpNode;
import org.trufflebash.nodes.command.SimpleCommandNode;
import org.trufflebash.nodes.command.StatusUse;
import org.trufflebash.nodes.parameter.VariableValueNode;
import org.trufflebash.nodes.redirect.RedirectionsNode;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.nodes.word.ElementWordNode;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.syntax.Argument;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Expansions;
import org.trufflebash.syntax.Word;
import org.trufflebash.syntax.WordPart;

/** Makes the node of a simple command. */
final class SimpleCommandBuilder {
    private final Unit unit;
    private final CommandBuilder commands;
    private final WordBuilder words;
    private final AssignmentBuilder assignments;

    SimpleCommandBuilder(Unit unit, CommandBuilder commands) {
        this.unit = unit;
        this.commands = commands;
        words = commands.words();
        assignments = new AssignmentBuilder(words);
    }

    CommandNode build(Command.Simple command, StatusUse position, Jump.Reach reach) {
        if (command.arguments().isEmpty()) {
            return withoutWords(command, position);
        }
        CommandNode jump = reach == Jump.Reach.NONE ? null : jump(command, position, reach);
        return jump != null ? jump : withWords(command, position);
    }

    private @Nullable CommandNode jump(Command.Simple command, StatusUse position, Jump.Reach reach) {
        List<Argument> arguments = command.arguments();
        Jump jump = Jump.of(arguments.getFirst().word().literal());
        Word operand = jump == Jump.RETURN && arguments.size() == 2
                ? arguments.getLast().word()
                : null;
        if (jump == null
                || !reach.includes(jump)
                || !command.assignments().isEmpty()
                || !command.redirections().isEmpty()
                || (operand == null ? arguments.size() > 1 : !hasNoEffects(operand.parts()))) {
            return null;
        }
        return new JumpNode(
                command,
                jump,
                unit.symbols().command(jump.builtin()),
                operand == null ? null : words.field(operand),
                commands.branch(command, position, Jump.Reach.NONE));
    }

    private static boolean hasNoEffects(List<WordPart> parts) {
        WordPart only = parts.size() == 1 ? parts.getFirst() : null;
        return only instanceof WordPart.Literal
                || (only instanceof WordPart.DoubleQuoted quoted && hasNoEffects(quoted.parts()))
                || (only instanceof WordPart.Parameter parameter
                        && parameter.operator() == null
                        && parameter.subscript() == null
                        && !parameter.indirect());
    }

    private CommandNode withWords(Command.Simple command, StatusUse position) {
        int waiting = WordLists.countWaiting(command.arguments(), Argument::word);
        ValueNode[] arguments = arguments(command.arguments(), waiting);
        readOnlyHead(arguments);
        String name = arguments[0] instanceof ConstantNode first && first.value() instanceof String text ? text : null;
        CallNode call = name != null
                ? new NamedCallNode(unit.dispatcher(), unit.symbols().command(name))
                : DynamicCallNodeGen.create(unit.dispatcher());
        SimpleCommandNode.Children parts = new SimpleCommandNode.Children(
                WordLists.of(arguments, waiting),
                call,
                command.assignments().isEmpty()
                        ? null
                        : assignments.prefix(
                                command.assignments(), unit.dispatcher().builtins(), name),
                redirections(command),
                () -> new AssignmentCommandNode.Remainder(withoutWords(command, StatusUse.TESTED)));
        return new SimpleCommandNode(command, position, parts);
    }

    /** In {@code [ -n "$v" ]} and its kin, all that matters is whether the value is empty. */
    private void readOnlyHead(ValueNode[] arguments) {
        int last = arguments.length - 1;
        if (last < 2 || !isConstant(arguments[0], "[") || !isConstant(arguments[last], "]")) {
            return;
        }
        int tested = last == 2
                        || (last == 4
                                && isConstant(arguments[3], "")
                                && (isConstant(arguments[2], "=") || isConstant(arguments[2], "!=")))
                ? 1
                : last == 3 && (isConstant(arguments[1], "-n") || isConstant(arguments[1], "-z")) ? 2 : 0;
        if (tested > 0) {
            arguments[tested] = VariableValueNode.head(arguments[tested], true);
        }
    }

    private static boolean isConstant(ValueNode word, String text) {
        return word instanceof ConstantNode constant && text.equals(constant.value());
    }

    private AssignmentCommandNode withoutWords(Command.Simple command, StatusUse position) {
        int substitutions = words.substitutions();
        AssignmentNode[] nodes = new AssignmentNode[command.assignments().size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = assignments.assignment(command.assignments().get(i));
        }
        RedirectionsNode redirections = redirections(command);
        boolean substitutes = !command.arguments().isEmpty() || words.substitutions() > substitutions;
        return new AssignmentCommandNode(command, position, nodes, redirections, substitutes);
    }

    private @Nullable RedirectionsNode redirections(Command.Simple command) {
        return command.redirections().isEmpty() ? null : RedirectionsNode.create(commands, command.redirections());
    }

    private ValueNode[] arguments(List<Argument> arguments, int waiting) {
        ValueNode[] nodes = new ValueNode[arguments.size()];
        ArrayKind kind = ArrayKind.AS_DECLARED;
        for (int i = 0; i < nodes.length; i++) {
            Word word = arguments.get(i).word();
            Assignment assignment = arguments.get(i).assignment();
            if (assignment == null) {
                kind = kind.after(word.leadingText());
                nodes[i] = argument(arguments.getFirst().word().literal(), word, i < waiting);
            } else if (assignment.value() instanceof Assignment.Scalar) {
                nodes[i] = scalarDeclaration(word, assignment);
            } else {
                ValueNode array = assignments.word(assignment, kind);
                boolean early = isUsedAfter(arguments, i, assignment.name());
                nodes[i] = early ? new EarlyDeclarationNode(nameAndFlags(arguments), array) : array;
            }
        }
        return nodes;
    }

    private ValueNode scalarDeclaration(Word word, Assignment assignment) {
        if (BraceExpansion.applies(word)) {
            return words.field(word);
        }
        // In declare a[$i]=x the subscript is expanded with the word, and the builtin parses the result.
        return assignment.subscript() != null ? words.text(word) : assignments.word(assignment, ArrayKind.AS_DECLARED);
    }

    private static boolean isUsedAfter(List<Argument> arguments, int index, String name) {
        for (Argument later : arguments.subList(index + 1, arguments.size())) {
            if (Expansions.of(later).mayRead(name)) {
                return true;
            }
        }
        return false;
    }

    private static List<String> nameAndFlags(List<Argument> arguments) {
        List<String> words = new ArrayList<>();
        for (Argument argument : arguments) {
            String literal = argument.word().literal();
            if (literal != null && (words.isEmpty() || literal.startsWith("-"))) {
                words.add(literal);
            }
        }
        return words;
    }

    /** The arguments of two builtins keep some of their structure. To a function of the same name they are text. */
    private ValueNode argument(@Nullable String command, Word word, boolean waits) {
        if ("unset".equals(command) && word.raw().endsWith("]") && Reference.parse(word.raw()) != null) {
            return new ElementWordNode(words.field(word));
        }
        return "let".equals(command) ? words.expressionField(word) : words.field(word, waits);
    }
}
