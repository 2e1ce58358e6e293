package org.trufflebash.nodes.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.assign.AssignmentNode;
import org.trufflebash.nodes.redirect.RedirectionsNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;

/** A simple command without words, whose assignments change the shell itself. */
public final class AssignmentCommandNode extends LeafNode {
    private final boolean substitutes;

    @Children
    private final AssignmentNode[] assignments;

    @Child
    private @Nullable RedirectionsNode redirections;

    /** {@code substitutes} says whether a command substitution may decide the status. */
    public AssignmentCommandNode(
            Command.Simple command,
            StatusUse position,
            AssignmentNode[] assignments,
            @Nullable RedirectionsNode redirections,
            boolean substitutes) {
        super(command, position);
        this.assignments = assignments;
        this.redirections = redirections;
        this.substitutes = substitutes;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        return step(shell);
    }

    @Override
    int run(Shell shell, boolean traced) {
        if (substitutes) {
            shell.setSubstitutionStatus(0);
        }
        return assign(shell, traced);
    }

    @ExplodeLoop
    private int assign(Shell shell, boolean traced) {
        for (AssignmentNode assignment : assignments) {
            assignment.execute(shell, traced);
        }
        shell.setLastArgument("");
        if (redirections != null) {
            Object saved = redirections.apply(shell);
            if (saved == null) {
                return 1;
            }
            RedirectionsNode.undo(shell, saved);
        }
        return substitutes ? shell.substitutionStatus() : 0;
    }

    /** The rest of a command that has begun and whose words turned out to be none. It gives the status. */
    public static final class Remainder extends ValueNode {
        @Child
        private AssignmentCommandNode command;

        public Remainder(AssignmentCommandNode command) {
            this.command = command;
        }

        @Override
        public Object execute(Shell shell) {
            return command.assign(shell, shell.isOn(Option.XTRACE));
        }
    }
}
