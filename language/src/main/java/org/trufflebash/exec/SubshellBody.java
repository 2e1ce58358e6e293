package org.trufflebash.exec;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.Command;

/** The code of a subshell, with the syntax that it was made from. */
public record SubshellBody(Command syntax, Consumer<Shell> code) {
    /** Returns the command that a subshell runs for this syntax. {@code ( a ) &} needs one subshell, not two. */
    public static Command unwrap(Command command) {
        return command instanceof Command.Subshell subshell ? subshell.body() : command;
    }

    boolean hasRedirections() {
        return syntax instanceof Command.Redirected
                || (syntax instanceof Command.Simple simple
                        && !simple.redirections().isEmpty());
    }

    /** Tells whether this is a simple command that is not seen to run further shell code. */
    boolean isLeaf(Shell shell) {
        String name = literalName();
        if (name == null) {
            return syntax instanceof Command.Simple;
        }
        return shell.function(name) == null && !name.equals("eval") && !name.equals("source") && !name.equals(".");
    }

    /** Returns the name of a simple command, if it needs no expansion. */
    @Nullable
    String literalName() {
        return syntax instanceof Command.Simple simple && !simple.arguments().isEmpty()
                ? simple.arguments().getFirst().word().literal()
                : null;
    }
}
