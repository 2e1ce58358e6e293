package org.trufflebash.nodes.pattern;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.expand.FieldSplitter;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.pattern.Affix;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;

/** An unquoted expansion beside a star, such as {@code $prefix*}. Its value is seldom a pattern itself. */
public final class ExpandedAffixNode extends PatternNode {
    private final PatternUse use;
    private final Affix affix;

    @Child
    private ValueNode text;

    public ExpandedAffixNode(PatternUse use, Affix affix, ValueNode text) {
        this.use = use;
        this.affix = affix;
        this.text = text;
    }

    @Override
    public Glob execute(Shell shell) {
        return compile(shell, text.executeText(shell));
    }

    @Override
    public boolean matches(Shell shell, String subject) {
        return matches(shell, text.executeText(shell), subject);
    }

    @TruffleBoundary
    private boolean matches(Shell shell, String value, String subject) {
        return isLiteral(shell, value)
                ? affix.matches(value, subject)
                : compile(shell, value).matches(subject);
    }

    @TruffleBoundary
    private Glob compile(Shell shell, String value) {
        return isLiteral(shell, value) ? affix.glob(value) : use.compile(shell, affix.around(value));
    }

    private boolean isLiteral(Shell shell, String value) {
        return !FieldSplitter.mayBePattern(value) && use.isBytewise(shell);
    }

    @Override
    public boolean isDecidedByHead() {
        return false;
    }
}
