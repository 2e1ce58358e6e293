package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.expand.TextOperators;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.pattern.GlobNode;
import org.trufflebash.nodes.pattern.PatternUse;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.ParameterOperator.Replace.Mode;
import org.trufflebash.text.Encoding;

/** <code>${v/pattern/replacement}</code> and its kin. */
public final class ReplaceNode extends TextOperatorNode {
    private final Mode mode;

    /** Whether the pattern starts with an unquoted expansion, whose first character can then be an anchor. */
    private final boolean mayAnchor;

    @Child
    private ValueNode pattern;

    @Child
    private ValueNode replacement;

    @Child
    private GlobNode glob = GlobNode.create(PatternUse.MATCHING);

    public ReplaceNode(
            ParameterNode parameter, Mode mode, boolean mayAnchor, ValueNode pattern, ValueNode replacement) {
        super(parameter);
        this.mode = mode;
        this.mayAnchor = mayAnchor && mode == Mode.FIRST;
        this.pattern = pattern;
        this.replacement = replacement;
    }

    @Override
    Operation prepare(Shell shell) {
        String text = pattern.executeText(shell);
        Mode actual = mayAnchor ? anchor(text) : mode;
        if (actual != mode) {
            text = withoutAnchor(text);
        }
        return new Replacement(
                glob.compile(shell, text),
                text.isEmpty() && (actual == Mode.FIRST || actual == Mode.ALL),
                actual == Mode.SUFFIX || mayMatchEmptyText(text),
                actual,
                replacement.executeText(shell),
                shell.isOn(Option.PATSUB_REPLACEMENT),
                shell.encoding());
    }

    /** Bash does not try a pattern such as {@code ?(x)} on empty text. */
    private static boolean mayMatchEmptyText(String pattern) {
        return pattern.isEmpty() || Values.byteAt(pattern, 0) == '*';
    }

    @TruffleBoundary
    private static Mode anchor(String text) {
        return text.startsWith("#") ? Mode.PREFIX : text.startsWith("%") ? Mode.SUFFIX : Mode.FIRST;
    }

    @TruffleBoundary
    private static String withoutAnchor(String text) {
        return text.substring(1);
    }

    private record Replacement(
            Glob pattern,
            boolean idle,
            boolean triesEmpty,
            Mode mode,
            String replacement,
            boolean ampersands,
            Encoding encoding)
            implements Operation {
        @Override
        public String apply(String text) {
            return idle || (text.isEmpty() && !triesEmpty)
                    ? text
                    : TextOperators.replace(text, pattern, mode, replacement, ampersands, encoding);
        }
    }
}
