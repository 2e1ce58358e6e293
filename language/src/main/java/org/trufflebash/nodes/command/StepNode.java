package org.trufflebash.nodes.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.nodes.CommandNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ReturnException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;

/** A command that is a step of its own to {@code LINENO}, {@code BASH_COMMAND}, signals, tracing and the DEBUG trap. */
abstract class StepNode extends CommandNode {
    /** How to go on after the beginning of a step. */
    enum Mode {
        PLAIN,
        TRACED,
        /** The DEBUG trap or {@code set -n} has cancelled the command. */
        SKIPPED
    }

    private static final int RETURN_REQUEST = 2;
    private static final int RARE_ATTENTIONS = 1000;

    private final Command command;
    private final int line;

    private final BranchProfile failure = BranchProfile.create();
    private int attentions;

    @CompilationFinal
    private boolean oftenAttended;

    StepNode(Command command) {
        this.command = command;
        line = command.span().line();
    }

    final Command command() {
        return command;
    }

    /** Tells whether the DEBUG trap has been called for this command already, before its process was forked. */
    boolean isAnnounced() {
        return false;
    }

    final Mode begin(Shell shell) {
        return beginPlainly(shell) ? Mode.PLAIN : attend(shell);
    }

    /** Begins the step, and returns false if it has yet to {@link #attend}. */
    final boolean beginPlainly(Shell shell) {
        shell.begin(command, line);
        if (!shell.needsAttention()) {
            return true;
        }
        if (!oftenAttended) {
            leaveCompiledCode();
        }
        return false;
    }

    /** A signal meets any command, and must not have the code compiled again each time. */
    private void leaveCompiledCode() {
        if (attentions >= RARE_ATTENTIONS) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            oftenAttended = true;
        } else {
            CompilerDirectives.transferToInterpreter();
            attentions++;
        }
    }

    /** Reports an error of this command, and returns the exception to go on with. */
    final ControlFlowException abandon(Shell shell, ShellError error) {
        failure.enter();
        return shell.abandon(error);
    }

    @TruffleBoundary
    final Mode attend(Shell shell) {
        TrapRunner.runPending(shell);
        if (shell.isCheckingSyntax()) {
            return Mode.SKIPPED;
        }
        int trapStatus = shell.traps().debug() == null || isAnnounced() ? 0 : TrapRunner.runDebug(shell);
        if (trapStatus != 0 && shell.isOn(Option.EXTDEBUG)) {
            if (trapStatus == RETURN_REQUEST && ReturnException.isPossible(shell)) {
                throw ReturnException.withStatus(shell, trapStatus);
            }
            return Mode.SKIPPED;
        }
        return shell.isOn(Option.XTRACE) ? Mode.TRACED : Mode.PLAIN;
    }
}
