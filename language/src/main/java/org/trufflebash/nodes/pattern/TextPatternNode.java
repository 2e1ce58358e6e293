package org.trufflebash.nodes.pattern;

import org.trufflebash.nodes.ValueNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;

/** Any pattern: its word is joined into text with the quoted parts escaped, and that is compiled. */
public final class TextPatternNode extends PatternNode {
    @Child
    private ValueNode text;

    @Child
    private GlobNode glob;

    public TextPatternNode(PatternUse use, ValueNode text) {
        this.text = text;
        glob = GlobNode.create(use);
    }

    @Override
    public Glob execute(Shell shell) {
        return glob.compile(shell, text.executeText(shell));
    }
}
