package org.trufflebash.os.backend;

import org.trufflebash.os.CpuTimes;

/** The calls that steer real processes and the terminal. Thread-safe. */
public interface ProcessControl {
    /** Sends a signal as {@code kill} does; 0 only tests, and a negative pid names a group. */
    void kill(int pid, int signal);

    /** Signals a group that this shell or its subshells are in, without the signal coming back through their sinks. */
    void killOwnGroup(int group, int signal);

    /** Makes a group the foreground of the controlling terminal, even when called from the background. */
    void setForegroundGroup(int group);

    /** Returns the foreground group of the controlling terminal, and fails if there is no such terminal. */
    int foregroundGroup();

    /** Moves the shell itself into a process group; its own pid makes it a leader. */
    void setProcessGroup(int group);

    /** Stops the shell with a stop signal, and returns once it has been continued. With 0 it only waits for that. */
    void suspend(int signal);

    /** Says whether the shell only waits for a key, so that nothing need watch for its being stopped. */
    default void setResting(boolean resting) {}

    /** Returns the time that finished external commands have used. */
    CpuTimes childTimes();
}
