package org.trufflebash.nodes.pattern;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.value.Values;

/** Any pattern: its word is joined into text with the quoted parts escaped, and that is compiled. */
public final class TextPatternNode extends PatternNode {
    private final ConditionProfile character = ConditionProfile.create();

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

    /** Scanners test one character after another against a few classes. */
    @Override
    public boolean matches(Shell shell, String subject) {
        Glob pattern = execute(shell);
        int known = character.profile(subject.length() == 1) ? pattern.recall(Values.byteAt(subject, 0)) : 0;
        return known == 0 ? learn(pattern, subject) : known > 0;
    }

    @TruffleBoundary
    private static boolean learn(Glob pattern, String subject) {
        return pattern.matchAndRemember(subject);
    }

    @Override
    public boolean isDecidedByHead() {
        if (!(text instanceof ConstantNode known)) {
            return false;
        }
        String pattern = Values.text(known.value());
        int star = pattern.indexOf('*');
        return pattern.length() < TextTail.HEAD
                && pattern.indexOf('(') < 0
                && (star < 0 || star == pattern.length() - 1);
    }
}
