package org.trufflebash.os.backend;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.WaitStatus;

/**
 * The kernel process that stands for a shell or subshell: it has the pid, receives the signals, and is the parent of
 * the external commands. Listeners hear of each change of a child's state, on any thread, and must not block.
 */
public interface RealProcess {
    int pid();

    /** Starts passing on signals from outside. */
    void listen(SignalSink sink);

    /** Starts a program and returns its pid. */
    int spawn(Launch launch, Consumer<WaitStatus> listener);

    /** Tells whether this process is the shell's to replace. */
    boolean canExec();

    void exec(Launch launch);

    /** Makes a stand-in for a subshell, in a group as {@link Launch} describes it. Returns null if there are none. */
    @Nullable
    RealProcess fork(int processGroup, boolean foreground, Consumer<WaitStatus> listener);

    /** Ends this process. That of the top-level shell still starts commands for the subshells that outlive it. */
    void exit(WaitStatus status);
}
