package org.trufflebash.os;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Unwinds a process after a successful {@code exec}. None of its code may run any more, not even an EXIT trap. */
public final class ProcessReplaced extends ControlFlowException {
    private static final long serialVersionUID = 1L;
}
