package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Command.Pipeline.Timing;

/** Parses lists and pipelines, and tells the kinds of command apart. */
final class CommandParser {
    private final Lexer lexer;
    private final CompoundCommandParser compounds;
    private final RedirectionParser redirections;

    CommandParser(Lexer lexer) {
        this.lexer = lexer;
        this.compounds = new CompoundCommandParser(lexer, this);
        this.redirections = new RedirectionParser(lexer);
    }

    /** Parses the commands of a substitution, and consumes its {@code closer}. */
    static Command substitution(Input input, ParserOptions options, char closer) {
        LineSource.Context outer = input.enter(LineSource.Context.WORD);
        Lexer lexer = new Lexer(input, options.forSubstitution(), closer, TokenContext.COMMAND);
        try {
            Command body = new CommandParser(lexer).optionalList();
            lexer.expect(closer == ')' ? FixedToken.CLOSE_PARENTHESIS : FixedToken.CLOSE_BRACE);
            lexer.hereDocuments().readUnterminated();
            input.enter(outer);
            return body;
        } catch (SyntaxError error) {
            throw error.incomplete() ? error : error.as(SyntaxError.Kind.SUBSTITUTION);
        }
    }

    /** Parses a list and the newline that ends it. Returns null at the end of input. */
    @Nullable
    Command line() {
        if (lexer.peek().isEnd()) {
            return null;
        }
        Command list = list(false);
        if (!lexer.peek().isNewline() && !lexer.peek().isEnd()) {
            throw lexer.unexpected();
        }
        return list;
    }

    /** Parses the list inside a compound command, which cannot be empty. */
    Command requiredList() {
        lexer.skipNewlines(TokenContext.COMMAND);
        if (!startsCommand(lexer.peek())) {
            throw lexer.unexpected();
        }
        return optionalList();
    }

    Command optionalList() {
        lexer.input().nesting().enter(lexer.input().line());
        lexer.skipNewlines(TokenContext.COMMAND);
        Command list = list(true);
        lexer.input().nesting().leave();
        return list;
    }

    private Command list(boolean spansLines) {
        Token first = lexer.peek();
        List<Command> commands = List.of();
        List<Boolean> newlines = List.of();
        boolean separated = true;
        while (separated && startsCommand(lexer.peek())) {
            Command command = andOr();
            boolean newline = spansLines && lexer.peek().isNewline();
            if (lexer.accept(FixedToken.AMPERSAND)) {
                Span span = command.span();
                command = new Command.Background(command, lexer.spanFrom(span.start(), span.line()));
            } else {
                separated = newline || lexer.accept(FixedToken.SEMICOLON);
            }
            if (spansLines) {
                lexer.skipNewlines(TokenContext.COMMAND);
            }
            if (commands.isEmpty() && !(separated && startsCommand(lexer.peek()))) {
                return command;
            }
            commands = Lists.added(commands, command);
            newlines = Lists.added(newlines, newline);
        }
        int end = commands.isEmpty() ? first.start() : commands.getLast().span().end();
        Span span = lexer.input().span(first.start(), end, first.line());
        return new Command.Sequence(Lists.frozen(commands), Lists.frozen(newlines), span);
    }

    private static boolean startsCommand(Token token) {
        return token.isWord()
                || token.startsRedirection()
                || token.startsCompound()
                || token.is(FixedToken.NOT)
                || token.is(FixedToken.TIME)
                || token.is(FixedToken.FUNCTION)
                || token.is(FixedToken.COPROC);
    }

    private Command andOr() {
        Command first = pipeline();
        if (!atAndOr()) {
            return first;
        }
        List<Command.AndOr.Link> rest = new ArrayList<>();
        do {
            boolean and = lexer.take(TokenContext.COMMAND).is(FixedToken.AND);
            lexer.skipNewlines(TokenContext.COMMAND);
            rest.add(new Command.AndOr.Link(and, pipeline()));
        } while (atAndOr());
        Span span = first.span();
        return new Command.AndOr(first, Lists.frozen(rest), lexer.spanFrom(span.start(), span.line()));
    }

    private boolean atAndOr() {
        return lexer.peek().is(FixedToken.AND) || lexer.peek().is(FixedToken.OR);
    }

    private Command pipeline() {
        Token first = lexer.peek();
        if (first.is(FixedToken.NOT) || isTime()) {
            return prefixedPipeline(first);
        }
        Command stage = command();
        return atPipe() ? pipelineOf(stagesFrom(stage), false, Timing.NONE, first) : stage;
    }

    private Command prefixedPipeline(Token first) {
        boolean negated = false;
        Timing timing = Timing.NONE;
        while (lexer.peek().is(FixedToken.NOT) || isTime()) {
            if (lexer.take(TokenContext.COMMAND).is(FixedToken.NOT)) {
                negated = !negated;
            } else {
                timing = timeOptions(timing);
            }
        }
        Token next = lexer.peek();
        boolean empty = next.isNewline() || next.isEnd() || next.is(FixedToken.SEMICOLON);
        return pipelineOf(empty ? List.of() : stagesFrom(command()), negated, timing, first);
    }

    private Command pipelineOf(List<Command> stages, boolean negated, Timing timing, Token first) {
        if (stages.size() == 1 && !negated && timing == Timing.NONE) {
            return stages.getFirst();
        }
        int line = stages.isEmpty() ? first.line() : stages.getFirst().span().line();
        return new Command.Pipeline(stages, negated, timing, lexer.spanFrom(first.start(), line));
    }

    private boolean isTime() {
        return lexer.peek().is(FixedToken.TIME)
                && !(lexer.options().yieldsTimeToCommand() && lexer.input().isBeforeOption());
    }

    private Timing timeOptions(Timing earlier) {
        Timing timing = earlier == Timing.NONE ? Timing.DEFAULT : earlier;
        if (lexer.peek().spells("-p")) {
            lexer.take(TokenContext.COMMAND);
            timing = Timing.POSIX;
        }
        if (lexer.peek().spells("--")) {
            lexer.take(TokenContext.COMMAND);
            timing = Timing.POSIX;
        }
        return timing;
    }

    private List<Command> stagesFrom(Command first) {
        List<Command> stages = new ArrayList<>();
        Command stage = first;
        while (atPipe()) {
            stages.add(
                    lexer.take(TokenContext.COMMAND).is(FixedToken.PIPE_WITH_ERRORS)
                            ? RedirectionParser.withErrorsToOutput(stage)
                            : stage);
            lexer.skipNewlines(TokenContext.COMMAND);
            stage = command();
        }
        stages.add(stage);
        return Lists.frozen(stages);
    }

    private boolean atPipe() {
        return lexer.peek().is(FixedToken.PIPE) || lexer.peek().is(FixedToken.PIPE_WITH_ERRORS);
    }

    private Command command() {
        Token first = lexer.peek();
        if (first.startsCompound()) {
            return redirected(compounds.parse());
        }
        if (first.is(FixedToken.FUNCTION)) {
            return functionWithKeyword();
        }
        if (first.is(FixedToken.COPROC)) {
            return coproc();
        }
        SimpleCommandParser simple = new SimpleCommandParser(lexer);
        if (simple.takeName(false) && lexer.accept(FixedToken.OPEN_PARENTHESIS)) {
            lexer.expect(FixedToken.CLOSE_PARENTHESIS);
            return function(first, first.text());
        }
        return simple.parse();
    }

    private Command redirected(Command command) {
        if (!lexer.peek().startsRedirection()) {
            return command;
        }
        List<Redirection> list = new ArrayList<>();
        int line = lexer.input().line();
        while (lexer.peek().startsRedirection()) {
            list.add(redirections.parse(TokenContext.ARGUMENT, line));
        }
        return new Command.Redirected(
                command, List.copyOf(list), lexer.spanFrom(command.span().start(), line));
    }

    private Command functionWithKeyword() {
        Token keyword = lexer.take(TokenContext.ARGUMENT);
        Token name = lexer.expectWord(TokenContext.COMMAND);
        Token parenthesis = lexer.peek();
        if (lexer.accept(FixedToken.OPEN_PARENTHESIS) && !lexer.accept(FixedToken.CLOSE_PARENTHESIS)) {
            Command body = redirected(compounds.subshell(parenthesis));
            return new Command.FunctionDefinition(name.text(), body, lexer.spanFrom(keyword.start(), name.line()));
        }
        return function(keyword, name.text());
    }

    private Command function(Token first, String name) {
        lexer.skipNewlines(TokenContext.COMMAND);
        Command body = redirected(compounds.parse());
        return new Command.FunctionDefinition(name, body, lexer.spanFrom(first.start(), first.line()));
    }

    /** The word after {@code coproc} is its name only if a compound command follows. */
    private Command coproc() {
        Token keyword = lexer.take(TokenContext.COMMAND);
        Token first = lexer.peek();
        Word name = Fragments.word(Command.Coproc.DEFAULT_NAME, keyword.line(), lexer.options());
        SimpleCommandParser simple = new SimpleCommandParser(lexer);
        boolean named = simple.takeName(true);
        Command body;
        if (lexer.peek().startsCompound()) {
            name = named ? lexer.parserOf(first, first.line()).word() : name;
            body = redirected(compounds.parse());
        } else {
            body = simple.parse();
        }
        return new Command.Coproc(name, body, lexer.spanFrom(keyword.start(), keyword.line()));
    }
}
