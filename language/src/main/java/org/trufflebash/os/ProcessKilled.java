package org.trufflebash.os;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Unwinds a process that received a signal whose action is to terminate it. */
public final class ProcessKilled extends ControlFlowException {
    private static final long serialVersionUID = 1L;

    private final int signal;

    public ProcessKilled(int signal) {
        this.signal = signal;
    }

    public int signal() {
        return signal;
    }
}
