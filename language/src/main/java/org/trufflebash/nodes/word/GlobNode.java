package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.state.Values;
import org.trufflebash.text.Encoding;

/** Compiles a pattern, once for each text and set of options that a site sees until there are too many. */
@ImportStatic(Values.class)
public abstract class GlobNode extends ShellNode {
    private final boolean alwaysExtended;
    private final boolean heedsCase;

    GlobNode(boolean alwaysExtended, boolean heedsCase) {
        this.alwaysExtended = alwaysExtended;
        this.heedsCase = heedsCase;
    }

    /** For {@code case} and <code>${v/pattern/text}</code>, which follow {@code nocasematch}. */
    public static GlobNode forMatching() {
        return GlobNodeGen.create(false, true);
    }

    /** For {@code [[ ]]}, where {@code extglob} is always on. */
    public static GlobNode forConditional() {
        return GlobNodeGen.create(true, true);
    }

    /** For the operators that remove a prefix or change case, which ignore {@code nocasematch}. */
    public static GlobNode forTrimming() {
        return GlobNodeGen.create(false, false);
    }

    public final Glob compile(Shell shell, String pattern) {
        int flags = (alwaysExtended || shell.isOn(Option.EXTGLOB) ? Glob.EXTGLOB : 0)
                | (heedsCase && shell.isOn(Option.NOCASEMATCH) ? Glob.IGNORE_CASE : 0);
        return execute(pattern, flags, shell.encoding());
    }

    public final boolean matches(Shell shell, String pattern, String text) {
        return matches(compile(shell, pattern), text);
    }

    abstract Glob execute(String pattern, int flags, Encoding encoding);

    @Specialization(
            guards = {"flags == cachedFlags", "encoding == cachedEncoding", "equal(pattern, cachedPattern)"},
            limit = "3")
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

    @TruffleBoundary
    private static boolean matches(Glob glob, String text) {
        return glob.matches(text);
    }
}
