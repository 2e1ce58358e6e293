package org.trufflebash.state;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Leaves a function, a sourced file or a subshell inside one. The status is in {@link Shell#status}. */
@SuppressWarnings("serial")
public final class ReturnException extends ControlFlowException {}
