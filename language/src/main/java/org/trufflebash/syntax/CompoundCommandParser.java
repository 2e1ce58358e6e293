package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.trufflebash.syntax.Command.Case.Terminator;

/** Parses the compound commands, without their redirections. */
final class CompoundCommandParser {
    private final Lexer lexer;
    private final CommandParser lists;

    CompoundCommandParser(Lexer lexer, CommandParser lists) {
        this.lexer = lexer;
        this.lists = lists;
    }

    Command parse() {
        Token first = lexer.peek();
        if (!first.startsCompound()) {
            throw lexer.unexpected();
        }
        if (first.kind() == Token.Kind.ARITHMETIC) {
            lexer.take(TokenContext.COMMAND);
            return new Command.Arithmetic(lexer.parserOf(first, first.line()).arithmetic(), spanFrom(first));
        }
        return switch (Objects.requireNonNull(first.fixed())) {
            case OPEN_PARENTHESIS -> subshell(lexer.take(TokenContext.COMMAND));
            case OPEN_BRACE ->
                new Command.Group(enclosed(FixedToken.OPEN_BRACE, FixedToken.CLOSE_BRACE), spanFrom(first));
            case OPEN_CONDITION -> new ConditionParser(lexer).parse();
            case IF -> ifCommand(first);
            case CASE -> caseCommand();
            case FOR, SELECT -> forCommand(first);
            default -> whileCommand();
        };
    }

    /** Parses the rest of a subshell whose parenthesis has been consumed. */
    Command subshell(Token parenthesis) {
        Command body = lists.requiredList();
        lexer.expect(FixedToken.CLOSE_PARENTHESIS);
        return new Command.Subshell(
                body, lexer.spanFrom(parenthesis.start(), lexer.input().line()));
    }

    private Command enclosed(FixedToken opener, FixedToken closer) {
        lexer.expect(opener);
        Command body = lists.requiredList();
        lexer.expect(closer);
        return body;
    }

    private Command ifCommand(Token first) {
        List<Command.If.Branch> branches = new ArrayList<>();
        do {
            Command condition = enclosed(branches.isEmpty() ? FixedToken.IF : FixedToken.ELIF, FixedToken.THEN);
            branches.add(new Command.If.Branch(condition, lists.requiredList()));
        } while (lexer.peek().is(FixedToken.ELIF));
        Command otherwise = lexer.accept(FixedToken.ELSE) ? lists.requiredList() : null;
        lexer.expect(FixedToken.FI);
        return new Command.If(List.copyOf(branches), otherwise, spanFrom(first));
    }

    private Command whileCommand() {
        Token keyword = lexer.take(TokenContext.COMMAND);
        Command condition = lists.requiredList();
        return new Command.While(
                keyword.is(FixedToken.UNTIL), condition, enclosed(FixedToken.DO, FixedToken.DONE), spanFrom(keyword));
    }

    private Command forCommand(Token keyword) {
        boolean select = keyword.is(FixedToken.SELECT);
        lexer.take(select ? TokenContext.ARGUMENT : TokenContext.LOOP_HEAD);
        if (lexer.peek().kind() == Token.Kind.ARITHMETIC) {
            return arithmeticFor(keyword);
        }
        if (!select
                && lexer.peek().is(FixedToken.OPEN_PARENTHESIS)
                && lexer.input().peek() == '(') {
            throw new SyntaxError(SyntaxError.Kind.TOKEN, List.of(), false);
        }
        Token name = lexer.expectWord(TokenContext.ARGUMENT);
        List<Word> words = loopWords(name.line());
        Command body = loopBody();
        Span span = lexer.spanFrom(keyword.start(), name.line());
        return select
                ? new Command.Select(name.text(), words, body, span)
                : new Command.For(name.text(), words, body, span);
    }

    private List<Word> loopWords(int line) {
        lexer.allowKeyword();
        if (!lexer.accept(FixedToken.SEMICOLON)) {
            lexer.skipNewlines(TokenContext.COMMAND);
            if (lexer.peek().spells("in")) {
                return wordsAfterIn(line);
            }
            if (lexer.peek().isWord() && !lexer.peek().spells("do")) {
                throw lexer.unexpected();
            }
        }
        return List.of(Fragments.word("\"$@\"", line, lexer.options()));
    }

    private List<Word> wordsAfterIn(int line) {
        lexer.take(TokenContext.ARGUMENT);
        List<Word> words = new ArrayList<>();
        while (lexer.peek().isWord()) {
            words.add(lexer.parserOf(lexer.take(TokenContext.ARGUMENT), line).word());
        }
        if (!lexer.peek().isNewline()) {
            lexer.expect(FixedToken.SEMICOLON);
        }
        return List.copyOf(words);
    }

    private Command loopBody() {
        lexer.skipNewlines(TokenContext.COMMAND);
        if (!lexer.peek().spells("do")) {
            return enclosed(FixedToken.OPEN_BRACE, FixedToken.CLOSE_BRACE);
        }
        lexer.take(TokenContext.COMMAND);
        Command body = lists.requiredList();
        lexer.expect(FixedToken.DONE);
        return body;
    }

    private Command arithmeticFor(Token keyword) {
        Token head = lexer.take(TokenContext.COMMAND);
        lexer.accept(FixedToken.SEMICOLON);
        Command body = loopBody();
        List<Word> clauses = loopExpressions(lexer.parserOf(head, keyword.line()));
        if (clauses.size() != 3) {
            String problem = clauses.size() < 3 ? "arithmetic expression required" : "`;' unexpected";
            List<Diagnostic> messages = List.of(
                    new Diagnostic(keyword.line(), "syntax error: " + problem),
                    new Diagnostic(keyword.line(), "syntax error: `((" + head.text() + "))'"));
            throw new SyntaxError(SyntaxError.Kind.GRAMMAR, messages, false);
        }
        return new Command.ArithmeticFor(clauses.get(0), clauses.get(1), clauses.get(2), body, spanFrom(keyword));
    }

    private List<Word> loopExpressions(WordParser head) {
        WordText source = head.source();
        int length = source.text().length();
        List<Word> expressions = new ArrayList<>();
        int start = 0;
        while (start <= length) {
            while (source.at(start, length) == ' ' || source.at(start, length) == '\t') {
                start++;
            }
            int end = source.find(";", start, length);
            expressions.add(
                    start == end
                            ? Fragments.arithmetic("1", source.span().line(), lexer.options())
                            : head.word(start, end, WordMode.ARITHMETIC));
            start = end + 1;
        }
        return expressions;
    }

    private Command caseCommand() {
        Token keyword = lexer.take(TokenContext.ARGUMENT);
        Token subject = lexer.expectWord(TokenContext.ARGUMENT);
        int line = subject.line();
        lexer.allowKeyword();
        lexer.skipNewlines(TokenContext.ARGUMENT);
        if (!lexer.peek().spells("in")) {
            throw lexer.unexpected();
        }
        lexer.take(TokenContext.ARGUMENT);
        lexer.skipNewlines(TokenContext.ARGUMENT);
        List<Command.Case.Clause> clauses = new ArrayList<>();
        while (!lexer.peek().spells("esac")) {
            clauses.add(new Command.Case.Clause(patterns(line), lists.optionalList(), terminator()));
        }
        lexer.take(TokenContext.COMMAND);
        Word word = lexer.parserOf(subject, line).word();
        return new Command.Case(word, List.copyOf(clauses), lexer.spanFrom(keyword.start(), line));
    }

    private List<Word> patterns(int line) {
        if (lexer.peek().is(FixedToken.OPEN_PARENTHESIS)) {
            lexer.take(TokenContext.ARGUMENT);
        }
        List<Word> patterns = new ArrayList<>();
        while (true) {
            patterns.add(lexer.parserOf(lexer.expectWord(TokenContext.ARGUMENT), line)
                    .word());
            if (!lexer.peek().is(FixedToken.PIPE)) {
                lexer.expect(FixedToken.CLOSE_PARENTHESIS);
                return List.copyOf(patterns);
            }
            lexer.take(TokenContext.ARGUMENT);
        }
    }

    private Terminator terminator() {
        Token token = lexer.peek();
        if (token.is(FixedToken.ESAC)) {
            return Terminator.BREAK;
        }
        for (Terminator terminator : Terminator.values()) {
            if (token.is(terminator.token())) {
                lexer.take(TokenContext.ARGUMENT);
                lexer.skipNewlines(TokenContext.ARGUMENT);
                return terminator;
            }
        }
        throw lexer.unexpected();
    }

    private Span spanFrom(Token first) {
        return lexer.spanFrom(first.start(), first.line());
    }
}
