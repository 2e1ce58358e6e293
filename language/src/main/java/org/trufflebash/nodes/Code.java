package org.trufflebash.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;

/** A piece of syntax that becomes a call target when it first runs. The target takes a shell and returns a status. */
public final class Code {
    private final Supplier<RootNode> builder;

    @CompilationFinal
    private volatile @Nullable CallTarget target;

    public Code(Supplier<RootNode> builder) {
        this.builder = builder;
    }

    public CallTarget target() {
        CallTarget built = target;
        if (built == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            built = build();
        }
        return built;
    }

    /** Runs the code from outside compiled code, or where inlining it is of no use. */
    @TruffleBoundary
    public int run(Shell shell) {
        return (int) target().call(shell);
    }

    private synchronized CallTarget build() {
        CallTarget built = target;
        if (built == null) {
            built = builder.get().getCallTarget();
            target = built;
        }
        return built;
    }
}
