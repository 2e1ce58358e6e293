package org.trufflebash.os.backend;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.file.OpenFile;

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

    /** Takes on a state first, in the same step. States are only given to a process that {@link #canExec}. */
    default int spawn(ProcessState own, Launch launch, Consumer<WaitStatus> listener) {
        return spawn(launch, listener);
    }

    /** Tells whether this process is the shell's to replace. */
    boolean canExec();

    /** Replaces this process. Nothing else keeps the {@code unshared} files open once the program runs. */
    default void exec(Launch launch, List<OpenFile> unshared) {
        throw new OsException(Errno.ENOSYS);
    }

    default void publish(ProcessState state) {}

    /** Says that this process is about to end, so that its files need not be closed one by one. */
    default void retire() {}

    /** Changes the name that {@code ps} shows. */
    default void rename(String name) {}

    /** Gives up the effective ids for the real ones, and tells whether this process may be changed so. */
    default boolean dropPrivileges() {
        return false;
    }

    /** Makes a stand-in for a subshell, in a group as {@link Launch} describes it. Returns null if there are none. */
    default @Nullable RealProcess fork(
            ProcessState own, int processGroup, boolean foreground, Consumer<WaitStatus> listener) {
        return null;
    }

    /** Ends this process. That of the top-level shell still starts commands for the subshells that outlive it. */
    void exit(WaitStatus status);

    /** The same for a top-level shell that some of its subshells outlive. */
    default void exitBeforeJobs(WaitStatus status) {
        exit(status);
    }
}
