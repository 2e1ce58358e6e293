package org.trufflebash.os.backend;

/** Receives the signals that reach the shell from outside. */
public interface SignalSink {
    /** {@code wholeGroup} says that the signal went to the process group, as one from the terminal does. */
    void signal(int signal, boolean wholeGroup);

    /** Says that the real process has been found stopped, which no process is told. */
    default void stopped() {}
}
