package org.trufflebash.nodes.word;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.function.Supplier;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/** A part of a word that an older bash read differently. The level that counts is the one in force when it expands. */
public final class CompatibilityNode extends ValueNode {
    private final int level;
    private final BranchProfile old = BranchProfile.create();

    @Child
    private ValueNode current;

    @Child
    private ValueNode older;

    /** The {@code older} reading holds up to the given level. Both give a plain value, or neither does. */
    public CompatibilityNode(ValueNode current, int level, Supplier<ValueNode> older) {
        this.current = current;
        this.level = level;
        this.older = new LazyNode(older);
    }

    @Override
    public Object execute(Shell shell) {
        if (shell.options().isCompatibleWith(level)) {
            old.enter();
            return older.execute(shell);
        }
        return current.execute(shell);
    }

    @Override
    public boolean isPlain() {
        return current.isPlain();
    }
}
