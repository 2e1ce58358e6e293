package org.trufflebash.nodes.assign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;

/**
 * An array that a declaration builtin assigns as soon as it is expanded, because a later word uses it: {@code local
 * words=("$@") count=${#words[@]}}. The builtin proper then sees only the name.
 */
public final class EarlyDeclarationNode extends ValueNode {
    private final List<String> command;

    @Child
    private ValueNode assignment;

    /** {@code command} is the builtin's name and flags. */
    public EarlyDeclarationNode(List<String> command, ValueNode assignment) {
        this.command = command;
        this.assignment = assignment;
    }

    @Override
    public Object execute(Shell shell) {
        return declare(shell, assignment.execute(shell));
    }

    @TruffleBoundary
    private String declare(Shell shell, Object word) {
        List<Object> words = new ArrayList<>(command);
        words.add(word);
        shell.evaluator().dispatch(shell, words.toArray(), false);
        return word.toString();
    }
}
