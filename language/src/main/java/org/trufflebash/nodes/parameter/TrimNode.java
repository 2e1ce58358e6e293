package org.trufflebash.nodes.parameter;

import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.TextOperators;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;

/** <code>${v#pattern}</code>, <code>${v%pattern}</code> and their doubled forms. */
public final class TrimNode extends TextOperatorNode {
    private final boolean prefix;
    private final boolean longest;
    private final boolean quoted;
    private final @Nullable Symbol trimmed;

    @Child
    private PatternNode pattern;

    public TrimNode(ParameterNode parameter, boolean prefix, boolean longest, boolean quoted, PatternNode pattern) {
        super(parameter);
        this.quoted = quoted;
        this.prefix = prefix;
        this.longest = longest;
        trimmed = parameter.variableName();
        this.pattern = pattern;
    }

    @Override
    Operation prepare(Shell shell) {
        return new Trim(pattern.execute(shell), prefix, longest);
    }

    @Override
    boolean skipsEmptyText(boolean inList) {
        return !inList || !quoted;
    }

    boolean takesShortestPrefixOf(Symbol variable) {
        return prefix && !longest && trimmed == variable;
    }

    Glob pattern(Shell shell) {
        return pattern.execute(shell);
    }

    private record Trim(Glob pattern, boolean prefix, boolean longest) implements Operation {
        @Override
        public String apply(String text) {
            return prefix
                    ? TextOperators.removePrefix(text, pattern, longest)
                    : TextOperators.removeSuffix(text, pattern, longest);
        }
    }
}
