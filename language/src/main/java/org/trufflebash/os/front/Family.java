package org.trufflebash.os.front;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** The front of one shell with the stand-ins forked from it, and the threads that listen to them. */
final class Family implements ThreadFactory {
    private static final long STACK_BYTES = 512L << 10;
    private static final long IDLE_SECONDS = 2;

    private final Set<Front> members = ConcurrentHashMap.newKeySet();
    private final ExecutorService listeners = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), this);

    @Override
    public Thread newThread(Runnable task) {
        Thread thread = new Thread(null, task, "bash-front", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Counts a front as a member while a thread reads its events. */
    void admit(Front member, Runnable reader) {
        members.add(member);
        try {
            listeners.execute(reader);
        } catch (OutOfMemoryError e) {
            members.remove(member);
            throw new OsException(Errno.EAGAIN);
        }
    }

    void remove(Front member) {
        members.remove(member);
    }

    Iterable<Front> members() {
        return members;
    }

    void close() {
        listeners.shutdown();
    }
}
