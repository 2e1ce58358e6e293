package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflebash.expand.TextOperators;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.GlobNode;
import org.trufflebash.pattern.Glob;

/** <code>${v#pattern}</code>, <code>${v%pattern}</code> and their doubled forms. */
public final class TrimNode extends TextOperatorNode {
    private final boolean prefix;
    private final boolean longest;

    @Child
    private ValueNode pattern;

    @Child
    private GlobNode glob = GlobNode.forTrimming();

    public TrimNode(ParameterNode parameter, boolean prefix, boolean longest, ValueNode pattern) {
        super(parameter);
        this.prefix = prefix;
        this.longest = longest;
        this.pattern = pattern;
    }

    @Override
    Operation prepare(VirtualFrame frame) {
        return new Trim(glob.compile(shell(frame), pattern.executeText(frame)), prefix, longest);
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
