package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one complete command at a time, because running a command can change how the next is parsed. */
public final class Parser {
    private final Input input;

    /** Parses {@code source} from {@code offset}, which is the start of line number {@code line}. */
    public Parser(String source, int offset, int line) {
        this(Input.of(source, offset, line));
    }

    /** Parses the lines of {@code source}, of which the first has the number {@code line}. */
    public Parser(LineSource source, int line) {
        this(Input.of(source, line));
    }

    Parser(Input input) {
        this.input = input;
    }

    /**
     * Returns the commands up to the next newline that ends one, or null at the end of input.
     *
     * @throws SyntaxError after which parsing can go on with the next line
     */
    public @Nullable Command next(ParserOptions options) {
        Command command = nextLine(options);
        while (command instanceof Command.Sequence sequence
                && sequence.commands().isEmpty()) {
            command = nextLine(options);
        }
        return command;
    }

    /** Is like {@link #next}, but returns an empty sequence for a line without a command, as a prompt needs. */
    public @Nullable Command nextLine(ParserOptions options) {
        input.startCommand();
        boolean parsed = false;
        try {
            Command command =
                    new CommandParser(new Lexer(input, options, Lexer.TOP_LEVEL, TokenContext.COMMAND)).line();
            parsed = true;
            return command;
        } catch (SyntaxError error) {
            throw input.findings().explain(error);
        } catch (StackOverflowError overflow) {
            throw Nesting.tooDeep(input.line());
        } finally {
            if (!parsed) {
                input.discardLine();
            }
        }
    }

    /** Returns the offset of the first line not yet read. */
    public int offset() {
        return input.nextLineOffset();
    }

    /** Returns the number of the first line not yet read. */
    public int line() {
        return input.nextLineNumber();
    }

    /** Tells whether a new parser at {@link #offset} would go on as this one: not so amid an alias of several lines. */
    public boolean isResumable() {
        return input.isDrained();
    }

    /** Tells whether a new parser of the same text, at {@link #offset}, would find the same next command. */
    public boolean isRepeatable() {
        return input.isText() && isResumable();
    }

    /** Returns the text of each {@code $".."} in the latest command, with the line on which it starts. */
    public List<Diagnostic> translatable() {
        return input.findings().translatable();
    }

    /** Returns the warnings of the latest call of {@link #next}, whether it returned or threw. */
    public List<Diagnostic> warnings() {
        return input.findings().warnings();
    }
}
