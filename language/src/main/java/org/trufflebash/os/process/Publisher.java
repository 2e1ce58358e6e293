package org.trufflebash.os.process;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.ProcessState;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.file.Directory;

/**
 * Keeps the descriptors, directory, umask and limits of a shell's real process those of the shell. They go along with
 * each request that starts a process. Any other change costs a round trip, which the {@link Steward} rations.
 *
 * <p>States are taken and sent under this object's lock, so that an older one never overtakes a newer.
 */
final class Publisher {
    private final VirtualProcess process;
    private final RealProcess real;
    private volatile boolean stale;

    Publisher(VirtualProcess process, RealProcess real) {
        this.process = process;
        this.real = real;
    }

    RealProcess real() {
        return real;
    }

    synchronized int spawn(Launch launch, Consumer<WaitStatus> listener) {
        ProcessState state = takeState(DescriptorTable.ALL);
        try {
            return real.spawn(state, launch, listener);
        } finally {
            state.release();
        }
    }

    /** Makes a stand-in and hands it to {@code admit}, before which no file that it has inherited can be closed. */
    synchronized @Nullable RealProcess fork(
            int group, boolean foreground, Consumer<WaitStatus> listener, Consumer<RealProcess> admit) {
        ProcessState state = takeState(DescriptorTable.ALL);
        try {
            RealProcess standIn = real.fork(state, group, foreground, listener);
            if (standIn != null) {
                admit.accept(standIn);
            }
            return standIn;
        } finally {
            state.release();
        }
    }

    /** Follows a change, at once or soon. The redirections from the mark on are about to be undone. */
    void changed(int mark) {
        if (process.system().steward().allowsRoundTrip()) {
            publish(mark);
        } else {
            postpone();
        }
    }

    void postpone() {
        stale = true;
        process.system().steward().wake();
    }

    void catchUp() {
        if (stale) {
            publish(DescriptorTable.ALL);
        }
    }

    synchronized void publish(int mark) {
        try {
            ProcessState state = takeState(mark);
            try {
                real.publish(state);
            } finally {
                state.release();
            }
        } catch (OsException unavailable) {
            // The process has ended, or has no room for the files. The shell works without.
        }
    }

    /** The shell may be running on another thread. Then the state is one that it has had in the last moment. */
    private ProcessState takeState(int mark) {
        stale = false;
        FileView files = process.files();
        Directory directory = files.holdDirectory();
        return new ProcessState(process.descriptors().publish(mark), directory, files.umask(), process.limits());
    }
}
