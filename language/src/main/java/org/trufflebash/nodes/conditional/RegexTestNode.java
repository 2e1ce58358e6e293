package org.trufflebash.nodes.conditional;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.pattern.Regex;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Encoding;

/** {@code text =~ regex}, which also sets {@code BASH_REMATCH}. */
@ImportStatic(Values.class)
public abstract class RegexTestNode extends ConditionNode {
    private static final int MALFORMED = 2;

    @Child
    private ValueNode subject;

    @Child
    private ValueNode expression;

    RegexTestNode(boolean negated, ValueNode subject, ValueNode expression) {
        super(negated);
        this.subject = subject;
        this.expression = expression;
    }

    @Override
    final int test(Shell shell, boolean traced) {
        String text = subject.executeText(shell);
        String source = expression.executeText(shell);
        if (traced) {
            trace(shell, text, "=~", source);
        }
        Regex regex = executeCompile(source, shell.isOn(Option.NOCASEMATCH), shell.encoding());
        return regex == null ? MALFORMED : match(shell, regex, text);
    }

    abstract @Nullable Regex executeCompile(String source, boolean caseless, Encoding encoding);

    @Specialization(
            guards = {"caseless == cachedCaseless", "encoding == cachedEncoding", "equal(source, cachedSource)"},
            limit = "8")
    static @Nullable Regex known(
            String source,
            boolean caseless,
            Encoding encoding,
            @Cached("source") String cachedSource,
            @Cached("caseless") boolean cachedCaseless,
            @Cached("encoding") Encoding cachedEncoding,
            @Cached("general(source, caseless, encoding)") @Nullable Regex regex) {
        return regex;
    }

    @Specialization(replaces = "known")
    @TruffleBoundary
    static @Nullable Regex general(String source, boolean caseless, Encoding encoding) {
        return Regex.compile(source, caseless, encoding);
    }

    @TruffleBoundary
    private static int match(Shell shell, Regex regex, String text) {
        int[] bounds = regex.match(text);
        Object[] groups = new Object[bounds == null ? 0 : bounds.length / 2];
        for (int i = 0; bounds != null && i < groups.length; i++) {
            groups[i] = bounds[2 * i] < 0 ? "" : text.substring(bounds[2 * i], bounds[2 * i + 1]);
        }
        Variable matches = shell.bindings().writableIn(shell.symbols().regexMatch(), 0);
        matches.remove(matches.flags());
        matches.add(Attribute.INDEXED);
        matches.setContents(new IndexedArray(groups));
        return statusOf(bounds != null);
    }
}
