package org.trufflebash.os.backend;

/** Receives the signals that reach the shell from outside. */
@FunctionalInterface
public interface SignalSink {
    /** {@code wholeGroup} says that the signal went to the process group, as one from the terminal does. */
    void signal(int signal, boolean wholeGroup);
}
