package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.call.Dispatcher;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.FunctionBody;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.syntax.Span;
import org.trufflebash.text.Text;

/** {@code name () body}. */
public final class FunctionDefinitionNode extends CommandNode {
    private final Dispatcher dispatcher;

    private final Symbol name;
    private final FunctionBody body;
    private final @Nullable FailureCheck check;

    public FunctionDefinitionNode(
            Span span, Dispatcher dispatcher, Symbol name, FunctionBody body, StatusUse position) {
        check = position.check(span, false);

        this.dispatcher = dispatcher;
        this.name = name;
        this.body = body;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        int status = define(shell);
        shell.setStatus(status);
        if (check != null) {
            check.apply(shell, status, shell.traps().error() != null);
        }
        return status;
    }

    @TruffleBoundary
    private int define(Shell shell) {

        if (shell.isOn(Option.POSIX) && !Text.isName(name.name())) {
            return InvalidNameNode.refuse(shell, name.name());
        } else if (shell.isPosixScript() && dispatcher.isSpecialBuiltin(name.name())) {
            shell.report("`" + name + "': is a special builtin");
            throw Lifecycle.exit(shell, 2);
        }
        ShellFunction old = shell.commands().function(name);
        if (old != null && old.has(Attribute.READONLY)) {
            shell.report(name + ": readonly function");
            return 1;
        }
        int flags = (old == null ? 0 : old.flags()) | (shell.isOn(Option.ALLEXPORT) ? Attribute.EXPORT : 0);
        ShellFunction function = new ShellFunction(name, body, Diagnostics.currentSource(shell), flags);
        shell.commands().setFunction(name, function);
        return 0;
    }
}
