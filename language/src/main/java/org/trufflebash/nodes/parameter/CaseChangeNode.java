package org.trufflebash.nodes.parameter;

import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.TextOperators;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.pattern.GlobNode;
import org.trufflebash.nodes.pattern.PatternUse;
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
    private GlobNode glob = GlobNode.create(PatternUse.TRIMMING);

    public CaseChangeNode(ParameterNode parameter, LetterCase change, boolean all, ValueNode pattern) {
        super(parameter);
        this.change = change;
        this.all = all;
        this.pattern = pattern;
    }

    @Override
    Operation prepare(Shell shell) {
        String text = pattern.executeText(shell);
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
