package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Pipelines;
import org.trufflebash.exec.SkippedStages;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;

/** Gives a subshell, pipeline or job its place in the script, and checks its status as that of a simple command. */
public final class ForkingNode extends CommandNode {
    private final Command command;
    private final boolean endsWithSubshell;

    /** What {@code BASH_COMMAND} is afterwards. */
    private final Command shown;

    private final @Nullable FailureCheck check;

    @Child
    private CommandNode inner;

    public ForkingNode(Command command, CommandNode inner, StatusUse position) {
        this.command = command;
        this.inner = inner;
        check = position.check(command);
        endsWithSubshell =
                command instanceof Command.Pipeline piped && piped.stages().getLast() instanceof Command.Subshell;
        shown = command instanceof Command.Pipeline pipeline
                        && pipeline.stages().getLast() instanceof Command.Simple last
                ? last
                : command;
    }

    @Override
    public int execute(VirtualFrame frame, Shell shell) {
        shell.begin(command, command.span().line());
        if (shell.needsAttention() && isCancelled(shell)) {
            return 0;
        }
        boolean trapped = shell.traps().error() != null;
        int status;
        try {
            status = inner.execute(frame, shell);
        } catch (ShellError e) {
            throw shell.abandon(e);
        }
        shell.setStatus(status);
        shell.begin(shown, command.span().line());
        if (check != null) {
            if (trapped && endsWithSubshell) {
                // Bash looks at such a stage by itself first.
                int[] stages = shell.pipeStatus();
                check.apply(shell, stages[stages.length - 1], true);
            }
            check.apply(shell, status, trapped);
        }
        return status;
    }

    /** Bash calls the DEBUG trap for a simple command before it forks for it. */
    @TruffleBoundary
    private boolean isCancelled(Shell shell) {
        TrapRunner.runPending(shell);
        List<Command> stages = shell.traps().debug() == null ? List.of() : forked(shell);
        BitSet skipped = new BitSet();
        for (int i = 0; i < stages.size(); i++) {
            if (stages.get(i) instanceof Command.Simple stage) {
                shell.begin(stage, stage.span().line());
                skipped.set(i, TrapRunner.runDebug(shell) != 0 && shell.isOn(Option.EXTDEBUG));
            }
        }
        boolean lastStays = command instanceof Command.Pipeline && Pipelines.runsLastInShell(shell);
        if (shell.isCheckingSyntax() || (!skipped.isEmpty() && skipped.cardinality() == stages.size() && !lastStays)) {
            return true;
        }
        if (!skipped.isEmpty()) {
            SkippedStages.set(shell, skipped);
        }
        return false;
    }

    private List<Command> forked(Shell shell) {
        boolean lastStays = Pipelines.runsLastInShell(shell);
        return switch (command) {
            case Command.Pipeline pipeline ->
                pipeline.stages().subList(0, pipeline.stages().size() - (lastStays ? 1 : 0));
            case Command.Background job ->
                job.command() instanceof Command.Pipeline pipeline ? pipeline.stages() : List.of(job.command());
            default -> List.of();
        };
    }
}
