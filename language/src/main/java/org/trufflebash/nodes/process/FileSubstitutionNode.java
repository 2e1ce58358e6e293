package org.trufflebash.nodes.process;

import org.trufflebash.exec.CommandSubstitution;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.redirect.RedirectionsNode;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Redirection;

/** {@code $(< file)}. */
final class FileSubstitutionNode extends ValueNode {
    @Child
    private RedirectionsNode redirection;

    FileSubstitutionNode(RedirectionsNode redirection) {
        this.redirection = redirection;
    }

    static boolean matches(Command.Simple command) {
        if (!command.arguments().isEmpty()
                || !command.assignments().isEmpty()
                || command.redirections().size() != 1) {
            return false;
        }
        Redirection only = command.redirections().getFirst();
        return only.operator() == Redirection.Operator.INPUT && only.descriptor() == 0 && only.variable() == null;
    }

    @Override
    public Object execute(Shell shell) {
        Object mark = redirection.apply(shell);
        if (mark == null) {
            return CommandSubstitution.result(shell, "", 1);
        }
        try {
            return CommandSubstitution.readInput(shell);
        } finally {
            RedirectionsNode.undo(shell, mark);
        }
    }
}
