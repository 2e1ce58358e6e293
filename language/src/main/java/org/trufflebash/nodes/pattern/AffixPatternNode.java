package org.trufflebash.nodes.pattern;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.ConstantNode;
import org.trufflebash.pattern.Affix;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.value.Values;

/**
 * Plain text with at most a star on either side, such as {@code --help}, {@code *.c} or {@code "$prefix"*}. It is
 * matched without escaping the text or parsing anything.
 */
public final class AffixPatternNode extends PatternNode {
    private final PatternUse use;
    private final Affix affix;
    private final BranchProfile general = BranchProfile.create();

    /** The pattern, if the text is constant. */
    private final @Nullable Glob constant;

    @Child
    private ValueNode text;

    public AffixPatternNode(PatternUse use, Affix affix, ValueNode text) {
        this.use = use;
        this.affix = affix;
        this.text = text;
        constant = text instanceof ConstantNode known ? affix.glob(Values.text(known.value())) : null;
    }

    @Override
    public Glob execute(Shell shell) {
        if (!use.isBytewise(shell)) {
            general.enter();
            return compile(shell, text.executeText(shell));
        }
        return constant != null ? constant : affix.glob(text.executeText(shell));
    }

    @Override
    public boolean matches(Shell shell, String subject) {
        return matches(shell, text.executeText(shell), subject);
    }

    @Override
    public boolean matchesValue(Shell shell, Object subject) {
        Object literal = text.execute(shell);
        if (affix == Affix.WHOLE
                && constant == null
                && subject instanceof Long number
                && literal instanceof Long other) {
            return number.longValue() == other.longValue();
        }
        return matches(shell, Values.text(literal), Values.text(subject));
    }

    @Override
    public boolean mayStartWith(char first) {
        String literal = text instanceof ConstantNode known ? Values.text(known.value()) : "";
        return literal.isEmpty() || affix == Affix.SUFFIX || affix == Affix.INFIX || literal.charAt(0) == first;
    }

    private boolean matches(Shell shell, String literal, String subject) {
        if (!use.isBytewise(shell)) {
            general.enter();
            return matchesAnyCase(shell, literal, subject);
        } else if (affix == Affix.WHOLE) {
            return Values.sameText(literal, subject);
        }
        return literal.isEmpty() || (subject.length() >= literal.length() && matches(affix, literal, subject));
    }

    @Override
    public @Nullable String literal() {
        return affix == Affix.WHOLE && text instanceof ConstantNode known ? Values.text(known.value()) : null;
    }

    @TruffleBoundary(allowInlining = true)
    private static boolean matches(Affix affix, String literal, String subject) {
        return affix.matches(literal, subject);
    }

    @TruffleBoundary
    private boolean matchesAnyCase(Shell shell, String literal, String subject) {
        return compile(shell, literal).matches(subject);
    }

    @TruffleBoundary
    private Glob compile(Shell shell, String literal) {
        return use.compile(shell, affix.pattern(literal, shell.encoding()));
    }

    @Override
    public boolean isDecidedByHead() {
        int length =
                text instanceof ConstantNode known ? Values.text(known.value()).length() : TextTail.HEAD;
        return length == 0 || (length < TextTail.HEAD && (affix == Affix.WHOLE || affix == Affix.PREFIX));
    }
}
