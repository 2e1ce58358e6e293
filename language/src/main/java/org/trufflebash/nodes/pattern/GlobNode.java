package org.trufflebash.nodes.pattern;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Encoding;

/** Compiles the text of a pattern, and remembers the first few that a site sees. */
@ImportStatic(Values.class)
@ReportPolymorphism
public abstract class GlobNode extends ShellNode {
    private final PatternUse use;

    GlobNode(PatternUse use) {
        this.use = use;
    }

    public static GlobNode create(PatternUse use) {
        return GlobNodeGen.create(use);
    }

    public final Glob compile(Shell shell, String pattern) {
        return execute(pattern, use.flags(shell), shell.encoding());
    }

    abstract Glob execute(String pattern, int flags, Encoding encoding);

    @Specialization(
            guards = {"flags == cachedFlags", "encoding == cachedEncoding", "sameText(pattern, cachedPattern)"},
            limit = "2")
    static Glob known(
            String pattern,
            int flags,
            Encoding encoding,
            @Cached("pattern") String cachedPattern,
            @Cached("flags") int cachedFlags,
            @Cached("encoding") Encoding cachedEncoding,
            @Cached("general(pattern, flags, encoding)") Glob glob) {
        return glob;
    }

    @Specialization(replaces = "known")
    @TruffleBoundary
    static Glob general(String pattern, int flags, Encoding encoding) {
        if (Glob.isTooDeep(pattern, flags)) {
            throw ShellError.expansion("pattern", "nested too deeply (the limit is " + Glob.DEEPEST_NESTING + ")");
        }
        return Glob.compile(pattern, flags, encoding);
    }
}
