package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one complete command at a time, because running a command can change how the next is parsed. */
public final class Parser {
    /** Parses {@code source} from {@code offset}, which is the start of line number {@code line}. */
    public Parser(String source, int offset, int line) {}

    /** Parses the lines of {@code source}, of which the first has the number {@code line}. */
    public Parser(LineSource source, int line) {}

    /**
     * Returns the commands up to the next newline that ends one, or null at the end of input.
     *
     * @throws SyntaxError after which parsing can go on with the next line
     */
    public @Nullable Command next(ParserOptions options) {
        throw new UnsupportedOperationException();
    }

    /** Returns the offset of the first line not yet read. */
    public int offset() {
        throw new UnsupportedOperationException();
    }

    /** Returns the number of the first line not yet read. */
    public int line() {
        throw new UnsupportedOperationException();
    }

    /** Tells whether a new parser at {@link #offset} would go on as this one: not so amid an alias of several lines. */
    public boolean isResumable() {
        throw new UnsupportedOperationException();
    }

    /** Returns the warnings of the latest call of {@link #next}, whether it returned or threw. */
    public List<Diagnostic> warnings() {
        throw new UnsupportedOperationException();
    }
}
