package org.trufflebash.nodes.build;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.CodeOrigin;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.call.Dispatcher;
import org.trufflebash.nodes.call.FunctionCode;
import org.trufflebash.nodes.call.FunctionNode;
import org.trufflebash.nodes.command.Jump;
import org.trufflebash.nodes.command.StatusUse;
import org.trufflebash.nodes.word.WordListNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.FunctionBody;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.Span;
import org.trufflebash.syntax.Word;

/** What all nodes of one parsed text share. */
public record Unit(CodeOrigin origin, Symbols symbols, Dispatcher dispatcher, ParserOptions options) {
    /** Returns the code of a command; with {@code lastAct}, its last program may replace the process. */
    public Code code(String name, Command command, boolean lastAct) {
        return code(name, command, lastAct ? StatusUse.LAST : StatusUse.PLAIN);
    }

    /** Returns the code of a command that stands in for another, which looks after the DEBUG trap and the status. */
    public Code replacement(Command command) {
        return code("command", command, StatusUse.REPLACING);
    }

    Code code(String name, Command command, StatusUse position) {
        return code(name, command, position, Jump.Reach.NONE);
    }

    Code code(String name, Command command, StatusUse position, Jump.Reach reach) {
        return new Code(origin, name, command.span()) {
            @Override
            protected CommandNode build() {
                return new CommandBuilder(Unit.this, this).build(command, position, reach);
            }
        };
    }

    /** Returns the code of a command that only defines a function, and that keeps no hold on the function's syntax. */
    public Code definition(String name, String function, Span span, Supplier<Command.FunctionDefinition> source) {
        return new Code(origin, name, span) {
            @Override
            protected CommandNode build() {
                CommandNode node = CommandBuilder.definition(Unit.this, function, span, source, StatusUse.PLAIN);
                node.setSpan(span);
                return node;
            }
        };
    }

    /** Returns the body of a function, which becomes nodes when it is first called. */
    public FunctionBody function(Supplier<Command.FunctionDefinition> source) {
        return new FunctionCode(origin, source) {
            @Override
            protected FunctionNode build() {
                return new FunctionNode(
                        definition(),
                        origin.functionBody(new CommandBuilder(Unit.this, this)
                                .build(
                                        syntax(),
                                        StatusUse.PLAIN,
                                        origin.allowsJumps() ? Jump.Reach.FUNCTION : Jump.Reach.NONE)));
            }
        };
    }

    /** Returns a function that expands a word without splitting it. */
    public Function<Shell, Object> text(Word word) {
        return target(word.span(), words().text(word));
    }

    /** Returns a function that expands words to an {@code Object[]} of fields. */
    public Function<Shell, Object> fields(List<Word> words, Span span) {
        return target(span, new WordListNode.AsValue(words().fields(words)));
    }

    /** Returns a function that expands an array literal to an {@code Object[]} of items. */
    public Function<Shell, Object> items(Assignment.ArrayLiteral literal, boolean associative, Span span) {
        return target(span, new AssignmentBuilder(words()).items(literal, associative));
    }

    private WordBuilder words() {
        return new CommandBuilder(this, null).words();
    }

    private Function<Shell, Object> target(Span span, ValueNode node) {
        return origin.mayHaveTools() ? ShellRootNode.of(origin, span, node).getCallTarget()::call : node::execute;
    }
}
