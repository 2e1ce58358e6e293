package org.trufflebash.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.DirectCallNode;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;

/** Runs a piece of {@link Code} that is the same each time, in a way that lets the compiler inline it. */
public final class CodeCallNode extends ShellNode {
    private final Code code;

    @Child
    private @Nullable DirectCallNode call;

    public CodeCallNode(Code code) {
        this.code = code;
    }

    public int execute(Shell shell) {
        DirectCallNode direct = call;
        if (direct == null) {
            if (CompilerDirectives.inCompiledCode() || !code.isWarm()) {
                return code.run(shell);
            }
            direct = insert(DirectCallNode.create(code.target()));
            call = direct;
        }
        return (int) direct.call(shell);
    }
}
