package org.trufflebash.nodes.run;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.ParserOptions;

/**
 * The syntax of a function, which the collector may take away until it is needed and is then parsed again. Most of a
 * library is never called, and copying its trees from one generation to the next costs more than making them.
 */
final class ForgettableDefinition implements Supplier<Command.FunctionDefinition> {
    /**
     * A definition this short is dropped at once. Parsing it again takes a few microseconds, and a weak reference holds
     * on to its tree if the collector moves it straight to the old generation, as it does when there are very many.
     */
    private static final int LONGEST_DROPPED = 120;

    private final @Nullable WeakReference<Command.FunctionDefinition> tree;
    private final String text;
    private final int offset;
    private final int line;
    private final ParserOptions options;

    /** The definition is the first command that a parser finds at the given place. */
    ForgettableDefinition(
            Command.FunctionDefinition definition, String text, int offset, int line, ParserOptions options) {
        tree = definition.span().end() - offset > LONGEST_DROPPED ? new WeakReference<>(definition) : null;
        this.text = text;
        this.offset = offset;
        this.line = line;
        this.options = options;
    }

    @Override
    public Command.FunctionDefinition get() {
        Command.FunctionDefinition kept = tree == null ? null : tree.get();
        return kept != null
                ? kept
                : (Command.FunctionDefinition) Objects.requireNonNull(new Parser(text, offset, line).next(options));
    }
}
