package org.trufflebash.os.libc;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.ProcessControl;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.backend.SignalSink;
import org.trufflebash.os.backend.Startup;

/**
 * The real process that stands for the shell: the native launcher, or else the JVM itself. It is a {@link RealProcess}
 * in terms of the JVM's descriptors. Failures are {@link OsException}s. Thread-safe.
 */
public interface ShellProcess extends ProcessControl {
    int pid();

    /** Only asked of the top-level host. */
    Startup startup();

    /** Hands over the inherited descriptors for good: from the script's number to the JVM's. Called once. */
    Map<Integer, Integer> takeDescriptors();

    /** Hands over a descriptor of the first working directory for good. Called once. */
    int takeDirectory();

    /** Opens {@code /dev/tty} for reading and writing. */
    int openTerminal();

    /** Starts passing on every catchable signal. The top-level host reports its own sudden death as SIGKILL. */
    void listen(SignalSink sink);

    /**
     * Starts a program and returns its pid, or throws the error of {@code setpgid} or {@code execve}. The listener
     * hears of each stop, continuation and the end, on any thread and perhaps before this returns; it does not block.
     * If this host ends first, so that the child's end cannot be known, the listener hears of a death by SIGKILL.
     */
    int spawn(@Nullable NativeState own, SpawnRequest request, Consumer<WaitStatus> listener);

    /** Tells whether this process is the shell's to replace. */
    boolean canExec();

    /**
     * Replaces this process by a program, or throws the error. The {@code lent} descriptors of the JVM let go of their
     * files first, and have them back after a failure.
     */
    default void exec(SpawnRequest request, List<Integer> lent) {
        throw new OsException(Errno.ENOSYS);
    }

    /** Makes a child that stands for a subshell and is reported as {@link #spawn} does. Null if this host cannot. */
    default @Nullable ShellProcess fork(
            NativeState own, int processGroup, boolean foreground, Consumer<WaitStatus> listener) {
        return null;
    }

    default void publish(NativeState state) {}

    /** Tells whether this host or a fork of it may have a copy of a descriptor of the JVM. */
    default boolean mayHold(int descriptor) {
        return false;
    }

    /** Has this host and all its forks close their copies of a descriptor that the JVM is about to close. */
    default void drop(int descriptor, boolean awaited) {}

    default void retire() {}

    default void rename(String name) {}

    default boolean dropPrivileges() {
        return false;
    }

    /**
     * Exits or dies by a signal, and does not mind being dead already. A forked host is done with after this or an
     * {@link #exec}. The top-level one goes on serving the subshells that outlive it, until {@link #close}.
     */
    default void exit(WaitStatus status, boolean jobsRemain) {}

    /** Ends the conversation with the top-level host: the shell and all its jobs of shell code are gone. */
    void close();
}
