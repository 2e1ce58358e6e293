package org.trufflebash.nodes.build;

import com.oracle.truffle.api.CallTarget;
import java.util.List;
import org.trufflebash.nodes.Code;
import org.trufflebash.nodes.Origin;
import org.trufflebash.nodes.ShellRootNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.call.Dispatcher;
import org.trufflebash.nodes.call.FunctionRootNode;
import org.trufflebash.nodes.command.Position;
import org.trufflebash.nodes.word.WordListNode;
import org.trufflebash.state.FunctionBody;
import org.trufflebash.state.Symbols;
import org.trufflebash.syntax.Assignment;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.ParserOptions;
import org.trufflebash.syntax.Span;
import org.trufflebash.syntax.Word;

/** What all nodes of one parsed text share. */
public record Unit(Origin origin, Symbols symbols, Dispatcher dispatcher, ParserOptions options) {
    /** Returns the code of a command; with {@code lastAct}, its last program may replace the process. */
    public Code code(String name, Command command, boolean lastAct) {
        return code(name, command, lastAct ? Position.LAST : Position.PLAIN);
    }

    Code code(String name, Command command, Position position) {
        return new Code(() ->
                ShellRootNode.of(origin, name, command.span(), new CommandBuilder(this).build(command, position)));
    }

    /** Returns the body of a function, which becomes nodes when it is first called. */
    public FunctionBody function(Command.FunctionDefinition definition) {
        Code code = new Code(() -> new FunctionRootNode(
                origin, definition, origin.functionBody(new CommandBuilder(this).command(definition.body()))));
        return new Body(definition, code);
    }

    /** Returns a target that expands a word without splitting it. */
    public CallTarget text(Word word) {
        return target(word.span(), words().text(word));
    }

    /** Returns a target that expands words to an {@code Object[]} of fields. */
    public CallTarget fields(List<Word> words, Span span) {
        return target(span, new WordListNode.AsValue(words().fields(words)));
    }

    /** Returns a target that expands an array literal to an {@code Object[]} of items. */
    public CallTarget items(Assignment.ArrayLiteral literal, boolean associative, Span span) {
        return target(span, new AssignmentBuilder(words()).items(literal, associative));
    }

    private WordBuilder words() {
        return new CommandBuilder(this).words();
    }

    private CallTarget target(Span span, ValueNode node) {
        return ShellRootNode.of(origin, span, node).getCallTarget();
    }

    private static final class Body implements FunctionBody {
        private final Command.FunctionDefinition definition;
        private final Code code;

        Body(Command.FunctionDefinition definition, Code code) {
            this.definition = definition;
            this.code = code;
        }

        @Override
        public Command syntax() {
            return definition.body();
        }

        @Override
        public int line() {
            return definition.span().line();
        }

        @Override
        public CallTarget target() {
            return code.target();
        }
    }
}
