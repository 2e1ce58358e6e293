package org.trufflebash.nodes.word;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;

/** An expansion that bash rejects when it reaches it. */
public final class BadSubstitutionNode extends ValueNode {
    private final String message;

    public BadSubstitutionNode(String message) {
        this.message = message;
    }

    @Override
    public Object execute(Shell shell) {
        throw failure();
    }

    @TruffleBoundary
    private ShellError failure() {
        return new ShellError(ShellError.Kind.EXPANSION, message, 1);
    }
}
