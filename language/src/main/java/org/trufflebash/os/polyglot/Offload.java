package org.trufflebash.os.polyglot;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.os.file.OpenFile;

/** Runs a call that cannot be interrupted on a helper thread, so that the shell waiting for it can be. */
final class Offload {
    private final Blocker blocker;
    private @Nullable OpenFile result;
    private @Nullable OsException failure;
    private boolean abandoned;

    private Offload(Blocker blocker) {
        this.blocker = blocker;
    }

    /** Returns the file that the call opens, or fails with EINTR if a signal comes first. */
    static OpenFile open(Threads threads, Blocker blocker, HostCall<OpenFile> call) {
        Offload offload = new Offload(blocker);
        threads.startHelper(unused -> offload.run(call));
        try {
            OpenFile file = offload.take();
            while (file == null) {
                if (!blocker.park(Deadline.NEVER)) {
                    throw new OsException(Errno.EINTR);
                }
                file = offload.take();
            }
            return file;
        } finally {
            offload.abandon();
        }
    }

    private void run(HostCall<OpenFile> call) {
        try {
            deliver(HostCall.make(call), null);
        } catch (OsException e) {
            deliver(null, e);
        }
    }

    private synchronized void deliver(@Nullable OpenFile file, @Nullable OsException error) {
        result = file;
        failure = error;
        if (abandoned) {
            abandon();
        }
        blocker.wake();
    }

    private synchronized @Nullable OpenFile take() {
        if (failure != null) {
            throw failure;
        }
        OpenFile file = result;
        result = null;
        return file;
    }

    private synchronized void abandon() {
        abandoned = true;
        if (result != null) {
            result.release();
            result = null;
        }
    }
}
