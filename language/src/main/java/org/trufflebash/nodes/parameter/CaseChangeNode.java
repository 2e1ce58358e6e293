package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.TextOperators;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.GlobNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.LetterCase;

/** <code>${v^pattern}</code> and its kin. */
public final class CaseChangeNode extends TextOperatorNode {
    private final LetterCase change;
    private final boolean all;

    @Child
    private ValueNode pattern;

    @Child
    private GlobNode glob = GlobNode.forTrimming();

    public CaseChangeNode(ParameterNode parameter, LetterCase change, boolean all, ValueNode pattern) {
        super(parameter);
        this.change = change;
        this.all = all;
        this.pattern = pattern;
    }

    @Override
    Operation prepare(VirtualFrame frame) {
        Shell shell = shell(frame);
        String text = pattern.executeText(frame);
        return new Change(change, all, text.isEmpty() ? null : glob.compile(shell, text), shell.encoding());
    }

    private record Change(
            LetterCase change, boolean all, @Nullable Glob pattern, Encoding encoding) implements Operation {
        @Override
        public String apply(String text) {
            return TextOperators.changeCase(text, change, all, pattern, encoding);
        }
    }
}
