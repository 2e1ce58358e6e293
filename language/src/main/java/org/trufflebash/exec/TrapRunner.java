package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.Lineage;
import org.trufflebash.os.process.Signals;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.LoopException;
import org.trufflebash.state.error.ReturnException;
import org.trufflebash.syntax.Command;

/** Runs the actions of traps, so that the interrupted code notices nothing but what they change on purpose. */
public final class TrapRunner {
    private static final int INTERRUPTED = WaitStatus.SIGNALLED + Signal.INT;
    private static final int DEEPEST_NESTING = 1000;

    private TrapRunner() {}

    /** Takes the default action of pending signals, and runs the traps of the caught ones. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static void runPending(Shell shell) {
        Signals signals = shell.process().signals();
        if (signals.hasPending()) {
            signals.takeDefaultActions();
            for (long caught = signals.pendingCaught(); caught != 0; caught &= caught - 1) {
                int signal = Long.numberOfTrailingZeros(caught) + 1;
                // A CHLD trap that is running sees to the further children itself.
                if (signals.take(signal)
                        && !(signal == Signal.CHLD && shell.traps().isRunning(signal))) {
                    shell.traps().enqueue(signal);
                }
            }
            runQueued(shell);
        }
        shell.reviewAttention();
        SignalWatch.checkMemory(shell);
    }

    /** Signals that came together run in turn, unless a new one interrupts a trap. They outlast a trap that returns. */
    private static void runQueued(Shell shell) {
        for (int signal = shell.traps().dequeue();
                signal != 0;
                signal = shell.traps().dequeue()) {
            try {
                runSignal(shell, signal);
            } catch (ReturnException | LoopException | AbortException leaving) {
                runQueued(shell);
                throw leaving;
            }
        }
    }

    private static void runSignal(Shell shell, int signal) {
        String action = shell.traps().action(signal);
        if (action == null) {
            if (signal == Signal.INT) {
                Diagnostics.print(shell, "\n");
                shell.finish(INTERRUPTED);
                throw new AbortException(true);
            }
        } else if (signal != Signal.CHLD) {
            run(shell, signal, action, signal == Signal.INT ? "interrupt trap" : "trap", 1);
        } else {
            runForEachChild(shell, action);
        }
    }

    /** Children that the trap itself starts must not set it off again and again. */
    private static void runForEachChild(Shell shell, String action) {
        Lineage lineage = shell.process().lineage();
        lineage.setMuted(true);
        try {
            for (int due = lineage.takeEndedChildren(); due > 0; due += lineage.takeEndedChildren() - 1) {
                run(shell, Signal.CHLD, action, "trap", 1);
            }
        } finally {
            lineage.setMuted(false);
        }
    }

    /** Runs the DEBUG trap and returns the status of its action. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int runDebug(Shell shell) {
        return runOnce(shell, Traps.DEBUG, "debug trap");
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    public static void runError(Shell shell) {
        runOnce(shell, Traps.ERR, "error trap");
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    public static void runReturn(Shell shell) {
        runOnce(shell, Traps.RETURN, "return trap");
    }

    /** Runs the RETURN trap of a function that ends with a status, and returns that or the one the trap returns with. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int leaveFunction(Shell shell, int status) {
        try {
            runReturn(shell);
            return status;
        } catch (ReturnException returned) {
            return shell.status();
        }
    }

    /** Runs and removes the EXIT trap. */
    static void runExit(Shell shell) {
        String action = shell.traps().action(Traps.EXIT);
        if (action != null && !shell.traps().isRunning(Traps.EXIT)) {
            try {
                run(shell, Traps.EXIT, action, "exit trap", 1);
            } finally {
                shell.traps().set(Traps.EXIT, null);
            }
        }
    }

    /** Returns the status of a bare {@code exit}, which in the EXIT trap is that from before it. */
    public static int statusForExit(Shell shell) {
        return shell.traps().innermost() == Traps.EXIT ? shell.traps().statusBefore() : shell.status();
    }

    /** Returns the status of a bare {@code return}, which in any trap but DEBUG is that from before it. */
    public static int statusForReturn(Shell shell) {
        int condition = shell.traps().innermost();
        return condition < 0 || condition == Traps.DEBUG
                ? shell.status()
                : shell.traps().statusBefore();
    }

    private static int runOnce(Shell shell, int condition, String origin) {
        String action = shell.traps().action(condition);
        if (action == null || action.isEmpty() || shell.traps().isRunning(condition)) {
            return 0;
        }
        return run(shell, condition, action, origin, shell.line());
    }

    private static int run(Shell shell, int condition, String action, String origin, int firstLine) {
        Traps traps = shell.traps();
        if (traps.depth() == DEEPEST_NESTING) {
            shell.report("trap: maximum trap nesting level exceeded (" + DEEPEST_NESTING + ")");
            shell.finish(1);
            throw new AbortException(true);
        }
        traps.setDepth(traps.depth() + 1);
        Command outerInterrupted = traps.interrupted();
        int outer = traps.innermost();
        boolean wasRunning = traps.isRunning(condition);
        Snapshot snapshot = new Snapshot(shell);
        traps.setInterrupted(outerInterrupted != null ? outerInterrupted : shell.command());
        traps.setStatusBefore(shell.status());
        traps.setInnermost(condition);
        traps.setRunning(condition, true);

        int traceDepth = shell.traceDepth();
        shell.setTraceDepth(condition == Traps.EXIT ? traceDepth : traceDepth + 1);
        try {
            int status = shell.evaluator()
                    .runUntested(shell, new Script(action, Script.Kind.NESTED, origin, firstLine, null));
            snapshot.restore(shell);
            return status;
        } catch (LoopException jump) {
            snapshot.restore(shell);
            throw jump;
        } finally {
            shell.setTraceDepth(traceDepth);

            traps.setDepth(traps.depth() - 1);
            traps.setRunning(condition, wasRunning);
            traps.setInnermost(outer);
            traps.setInterrupted(outerInterrupted);
        }
    }

    /** The registers that a trap leaves as it found them. {@code $_} is not among them. */
    private static final class Snapshot {
        private final int status;
        private final int substitutionStatus;
        private final int[] pipeStatus;
        private final int line;

        private final @Nullable Command command;

        Snapshot(Shell shell) {
            status = shell.status();
            substitutionStatus = shell.substitutionStatus();
            pipeStatus = shell.pipeStatus();
            line = shell.line();

            command = shell.command();
        }

        void restore(Shell shell) {
            shell.setStatus(status);
            shell.setSubstitutionStatus(substitutionStatus);
            shell.setPipeStatus(pipeStatus);

            if (command != null) {
                shell.begin(command, line);
            }
            shell.setLine(line);
        }
    }
}
