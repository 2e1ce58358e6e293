package org.trufflebash.os.front;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.libc.Libc;
import org.trufflebash.os.libc.Memory;
import org.trufflebash.os.libc.NativeState;
import org.trufflebash.os.libc.NativeThread;

/**
 * The files that one front has open, by their ids: our side of {@code table.h}. Its lock is never held while the front is
 * waited for, so a file can be dropped while another thread makes a request.
 */
final class Holdings {
    private static final int MSG_DONTWAIT = 0x40;

    private final FrontGroup fronts;
    private final int events;
    private final Set<Integer> dropping = new HashSet<>();
    private Set<Integer> files = new HashSet<>();
    private int directory;

    /** Whether the front has confirmed that it is in {@link #directory}, or else must be sent it again. */
    private boolean entered = true;

    private boolean closed;

    /** Describes a first front, which holds its directory and then the other descriptors of the list. */
    Holdings(FrontGroup fronts, int events, List<Integer> inherited) {
        this.fronts = fronts;
        this.events = events;
        directory = fronts.idOf(inherited.getFirst());
        for (int descriptor : inherited.subList(1, inherited.size())) {
            files.add(fronts.idOf(descriptor));
        }
    }

    /** Describes a fork of a front that has just taken on a state. */
    Holdings(FrontGroup fronts, int events, NativeState state) {
        this.fronts = fronts;
        this.events = events;
        directory = fronts.idOf(state.directory());
        for (int descriptor : state.descriptors().values()) {
            files.add(fronts.idOf(descriptor));
        }
    }

    /** Writes a state, and returns the reference to its directory. Only what the front lacks is passed. */
    synchronized int putState(Request request, NativeState state) {
        request.put(state.umask()).putLimits(state.limits());
        int id = fronts.idOf(state.directory());
        int reference = id == directory && entered ? id : request.pass(state.directory());
        request.put(id).put(reference);
        directory = id;
        entered = true;
        Set<Integer> next = new HashSet<>();
        request.put(state.descriptors().size());
        for (Map.Entry<Integer, Integer> entry : state.descriptors().entrySet()) {
            int file = fronts.idOf(entry.getValue());
            request.put(entry.getKey()).put(file).put(files.contains(file) ? file : request.pass(entry.getValue()));
            next.add(file);
        }
        files = next;
        return reference;
    }

    /** Returns the id of a descriptor if the front holds it, and else 0. */
    synchronized int find(int descriptor) {
        int id = fronts.knows(descriptor) ? fronts.idOf(descriptor) : 0;
        return files.contains(id) ? id : 0;
    }

    /** Follows the failure of a request with a state. */
    synchronized void failed(Errno error) {
        entered = false;
        if (error == Errno.EMFILE) {
            files.clear();
        }
    }

    /** For a front that is about to end, which closes everything. */
    synchronized void retire() {
        files.clear();
        directory = 0;
    }

    /** Tells the front to close a file if it has it, and returns whether it was told. */
    synchronized boolean drop(int id, boolean awaited) {
        if (closed || !(files.remove(id) || id == directory)) {
            return false;
        }
        ByteBuffer word = Memory.newStruct(Integer.BYTES).putInt(awaited ? -id : id);
        long address = Memory.write(NativeThread.current().buffer(), word);
        // If the socket is full, the next state makes up for it.
        boolean told = Libc.SEND.call(events, address, Integer.BYTES, MSG_DONTWAIT | Channel.MSG_NOSIGNAL) > 0;
        if (told && awaited) {
            dropping.add(id);
        }
        return told;
    }

    synchronized void dropped(int id) {
        dropping.remove(id);
        notifyAll();
    }

    synchronized void awaitDropped(int id, long deadline) {
        try {
            while (!closed && dropping.contains(id) && !Deadline.hasPassed(deadline)) {
                TimeUnit.NANOSECONDS.timedWait(this, Deadline.remaining(deadline));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Closes the socket for events. */
    synchronized void close() {
        closed = true;
        Libc.CLOSE.call(events);
        notifyAll();
    }
}
