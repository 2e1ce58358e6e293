package org.trufflebash.builtins.flow;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.function.ToIntFunction;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** Finds the code of the text of an {@code eval}, and remembers the first few texts that a site sees. */
@ReportPolymorphism
@ImportStatic(Values.class)
abstract class EvalNode extends ShellNode {
    abstract ToIntFunction<Shell> execute(Shell shell, String text);

    @Specialization(
            guards = {"shell.line() == line", "sameText(text, cachedText)"},
            limit = "3")
    static ToIntFunction<Shell> known(
            Shell shell,
            String text,
            @Cached("text") String cachedText,
            @Cached("shell.line()") int line,
            @Cached("any(shell, text)") ToIntFunction<Shell> code) {
        return code;
    }

    @Specialization(replaces = "known")
    @TruffleBoundary
    static ToIntFunction<Shell> any(Shell shell, String text) {
        return shell.evaluator().prepare(Script.nested(shell, text, "eval"));
    }
}
