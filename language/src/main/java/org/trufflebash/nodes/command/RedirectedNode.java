package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.redirect.RedirectionsNode;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Redirection;

/** A compound command with redirections. */
public final class RedirectedNode extends CommandNode {
    private final int line;
    private final boolean ofSubshell;
    private final boolean givesInput;

    private final @Nullable FailureCheck check;

    @Child
    private RedirectionsNode redirections;

    @Child
    private CommandNode command;

    public RedirectedNode(Command written, StatusUse position, RedirectionsNode redirections, CommandNode command) {
        line = written.span().line();
        ofSubshell =
                written instanceof Command.Redirected redirected && redirected.command() instanceof Command.Subshell;
        this.redirections = redirections;
        this.command = command;
        check = position.check(written);
        givesInput = Redirection.givesInput(written);
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        shell.setLine(line);
        if (ofSubshell) {
            RedirectionsNode.assignToChild(shell);
        }
        Object saved;
        try {
            saved = redirections.apply(shell);
        } catch (ShellError e) {
            throw shell.abandon(e);
        }
        if (saved == null) {
            shell.finish(1);
            if (check != null) {
                check.apply(shell, 1, shell.traps().error() != null);
            }
            return 1;
        }
        if (!ofSubshell) {
            shell.setInputRedirected(givesInput);
        }
        try {
            return command.execute(frame, shell);
        } catch (ProcessKilled killed) {
            CompilerDirectives.transferToInterpreter();
            throw Lifecycle.die(shell, killed);
        } finally {
            RedirectionsNode.undo(shell, saved);
        }
    }
}
