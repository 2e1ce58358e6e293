package org.trufflebash.nodes.parameter;

import org.trufflebash.expand.TextOperators;
import org.trufflebash.nodes.pattern.PatternNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;

/** <code>${v#pattern}</code>, <code>${v%pattern}</code> and their doubled forms. */
public final class TrimNode extends TextOperatorNode {
    private final boolean prefix;
    private final boolean longest;

    @Child
    private PatternNode pattern;

    public TrimNode(ParameterNode parameter, boolean prefix, boolean longest, PatternNode pattern) {
        super(parameter);
        this.prefix = prefix;
        this.longest = longest;
        this.pattern = pattern;
    }

    @Override
    Operation prepare(Shell shell) {
        return new Trim(pattern.execute(shell), prefix, longest);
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
