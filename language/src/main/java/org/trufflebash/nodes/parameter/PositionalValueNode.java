package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;

/** {@code $1} and its kin, without an operator. */
public final class PositionalValueNode extends ValueNode {
    private final int position;
    private final boolean braced;
    private final BranchProfile unset = BranchProfile.create();

    public PositionalValueNode(int position, boolean braced) {
        this.position = position;
        this.braced = braced;
    }

    @Override
    public Object execute(Shell shell) {
        Object value = shell.parameters().get(position);
        if (value != null) {
            return value;
        }
        unset.enter();
        if (shell.isOn(Option.NOUNSET)) {
            throw unbound();
        }
        return "";
    }

    @Override
    public boolean isPlain() {
        return true;
    }

    @TruffleBoundary
    private ShellError unbound() {
        return ShellError.unbound((braced ? "" : "$") + position);
    }
}
