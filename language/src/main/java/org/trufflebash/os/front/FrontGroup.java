package org.trufflebash.os.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** The front of one shell with the stand-ins forked from it, and the threads that listen to them. */
final class FrontGroup implements ThreadFactory {
    private static final long STACK_BYTES = 512L << 10;
    private static final long IDLE_SECONDS = 2;

    /** A front that is stopped closes a file only when it goes on. */
    private static final long DROP_PATIENCE_NANOS = 500_000_000;

    private final Set<Front> members = ConcurrentHashMap.newKeySet();
    private final Map<Integer, Integer> fileIds = new ConcurrentHashMap<>();
    private final AtomicInteger lastFileId = new AtomicInteger();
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

    int size() {
        return members.size();
    }

    /** Returns the id by which the fronts know a descriptor of the JVM. Unlike its number, that is not used again. */
    int idOf(int descriptor) {
        Integer id = fileIds.get(descriptor);
        if (id == null) {
            fileIds.putIfAbsent(descriptor, Math.floorMod(lastFileId.getAndIncrement(), Integer.MAX_VALUE) + 1);
            id = Objects.requireNonNull(fileIds.get(descriptor));
        }
        return id;
    }

    boolean knows(int descriptor) {
        return fileIds.containsKey(descriptor);
    }

    /** Has all members close their copies of a descriptor. */
    void drop(int descriptor, boolean awaited) {
        Integer id = fileIds.remove(descriptor);
        if (id == null) {
            return;
        }
        List<Holdings> asked = new ArrayList<>();
        for (Front member : members) {
            if (member.holdings().drop(id, awaited) && awaited) {
                asked.add(member.holdings());
            }
        }
        long deadline = Deadline.after(DROP_PATIENCE_NANOS);
        for (Holdings holdings : asked) {
            holdings.awaitDropped(id, deadline);
        }
    }

    void close() {
        listeners.shutdown();
    }
}
