package org.trufflebash.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.command.Jump;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ReturnException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Bindings;
import org.trufflebash.syntax.Command;

/** A function: it opens a scope, runs the body with the call's words as parameters, and puts everything back. */
public final class FunctionNode extends ShellNode {
    /** The deepest nesting of calls, which every thread's stack has room for. */
    public static final int DEEPEST_NESTING = 20_000;

    private final Command syntax;
    private final BranchProfile returned = BranchProfile.create();
    private final BranchProfile tooDeep = BranchProfile.create();
    private final ConditionProfile trapped = ConditionProfile.create();

    @Child
    private CommandNode body;

    public FunctionNode(Command.FunctionDefinition definition, CommandNode body) {
        this.body = body;
        syntax = definition.body();
    }

    int execute(VirtualFrame frame, Shell shell, ShellFunction function, Object[] words) {
        int depth = shell.functionDepth();
        if (depth >= DEEPEST_NESTING || (shell.functionLimit() > 0 && depth >= shell.functionLimit())) {
            tooDeep.enter();
            throw nestingError(shell, function, depth);
        }
        Bindings bindings = shell.bindings();
        Parameters parameters = shell.parameters();
        CallFrame caller = shell.frame();
        int line = shell.line();
        int loopDepth = shell.loopDepth();
        int scope = bindings.functionScope();
        int mark = bindings.open();
        bindings.setFunctionScope(bindings.depth());
        shell.setParameters(new Parameters(words, 1));
        shell.setFrame(new CallFrame(caller, CallFrame.Kind.FUNCTION, function.name(), function.source(), line, words));
        // Up to bash 4.3, break in a function could leave a loop of its caller.
        shell.setLoopDepth(shell.options().isCompatibleWith(43) ? loopDepth : 0);
        shell.setFunctionDepth(depth + 1);
        CallerTraps outer =
                trapped.profile(CallerTraps.matter(shell)) ? CallerTraps.suspend(shell, function, words) : null;
        try {
            return outer != null && isCancelledOnEntry(shell) ? shell.status() : run(frame, shell);
        } catch (ProcessKilled killed) {
            CompilerDirectives.transferToInterpreter();
            throw Lifecycle.die(shell, killed);
        } finally {
            if (outer != null) {
                outer.resume(shell);
            }
            shell.setFunctionDepth(depth);
            shell.setLoopDepth(loopDepth);
            shell.setFrame(caller);
            shell.setParameters(parameters);
            // Closing the scope can fail, which is not the fault of the function's last line.
            shell.setLine(line);
            bindings.closeFunction(shell, mark, scope);
        }
    }

    private int run(VirtualFrame frame, Shell shell) {
        int status;
        try {
            int result = body.execute(frame, shell);
            status = Jump.isJump(result) ? shell.status() : result;
            if (shell.traps().onReturn() != null) {
                shell.setLine(syntax.span().line());
            }
        } catch (ReturnException e) {
            returned.enter();
            status = shell.status();
            if (e.wasTrapped()) {
                return status;
            }
            shell.setStatus(e.statusBefore());
        }
        if (shell.traps().onReturn() != null) {
            status = TrapRunner.leaveFunction(shell, status);
        }
        shell.setStatus(status);
        return status;
    }

    @TruffleBoundary
    private boolean isCancelledOnEntry(Shell shell) {
        if (shell.traps().debug() == null) {
            return false;
        }
        shell.setLine(syntax.span().line());
        return TrapRunner.runDebug(shell) != 0 && shell.isOn(Option.EXTDEBUG);
    }

    @TruffleBoundary
    private static ShellError nestingError(Shell shell, ShellFunction function, int depth) {
        if (depth >= DEEPEST_NESTING) {
            shell.process().lineage().noteExhaustion();
        }
        return ShellError.expansion(function.name(), "maximum function nesting level exceeded (" + depth + ")");
    }
}
