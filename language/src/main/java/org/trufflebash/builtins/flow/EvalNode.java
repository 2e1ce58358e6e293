package org.trufflebash.builtins.flow;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import java.lang.ref.SoftReference;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** Finds the code of the text of an {@code eval}, and remembers the first few texts that a site sees. */
@ReportPolymorphism
@ImportStatic(Values.class)
abstract class EvalNode extends ShellNode {
    static final int LONGEST_KEPT = 1024;

    abstract ToIntFunction<Shell> execute(Shell shell, String text);

    @Specialization(
            guards = {"text.length() <= LONGEST_KEPT", "shell.line() == line", "sameText(text, cachedText)"},
            limit = "3")
    static ToIntFunction<Shell> known(
            Shell shell,
            String text,
            @Cached("text") String cachedText,
            @Cached("shell.line()") int line,
            @Cached("keep(shell, text)") SoftReference<ToIntFunction<Shell>> kept) {
        ToIntFunction<Shell> code = recall(kept);
        return code != null ? code : any(shell, text);
    }

    @Specialization(replaces = "known")
    @TruffleBoundary
    static ToIntFunction<Shell> any(Shell shell, String text) {
        return shell.evaluator().prepare(Script.nested(shell, text, "eval"));
    }

    /** No script answers for the memory of cached nodes, so the collector may take them. */
    static SoftReference<ToIntFunction<Shell>> keep(Shell shell, String text) {
        return new SoftReference<>(any(shell, text));
    }

    @TruffleBoundary
    private static @Nullable ToIntFunction<Shell> recall(SoftReference<ToIntFunction<Shell>> kept) {
        return kept.get();
    }
}
