package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.command.Commands;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.Command;

/** A {@code return}, {@code break} or {@code continue} that is in {@linkplain Jump.Reach reach} of its target. */
public final class JumpNode extends BranchingNode {
    private final Command command;
    private final int line;
    private final Jump jump;
    private final Symbol name;

    @Child
    private @Nullable ValueNode operand;

    /**
     * Makes a jump.
     *
     * @param operand the status of a {@code return}, as a word that can be expanded again
     * @param general the command as any other is run, for when more than the jump has to happen
     */
    public JumpNode(Command command, Jump jump, Symbol name, @Nullable ValueNode operand, CommandNode general) {
        super(new CommandNode[] {general});
        this.command = command;
        this.jump = jump;
        this.name = name;
        this.operand = operand;
        line = command.span().line();
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        long status = isPlain(shell) ? status(shell) : Values.NOT_A_NUMBER;
        if (status == Values.NOT_A_NUMBER) {
            return executePart(frame, shell, 0);
        }
        shell.finish((int) status & 0xFF);
        return jump.result();
    }

    private boolean isPlain(Shell shell) {
        Commands commands = shell.commands();
        Traps traps = shell.traps();
        return !shell.needsAttention()
                && commands.function(name) == null
                && !commands.hasDisabledBuiltins()
                && (jump != Jump.RETURN || (traps.onReturn() == null && traps.interrupted() == null));
    }

    private long status(Shell shell) {
        shell.begin(command, line);
        if (operand == null) {
            return jump == Jump.RETURN ? shell.status() : 0;
        }
        try {
            return Values.toCanonicalNumber(operand.execute(shell));
        } catch (ShellError e) {
            CompilerDirectives.transferToInterpreter();
            throw shell.abandon(e);
        }
    }
}
