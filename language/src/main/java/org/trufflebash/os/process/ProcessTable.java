package org.trufflebash.os.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;

/** The live virtual processes of one context, and the routing of signals to them. */
final class ProcessTable {
    /** Linux's largest {@code pid_max}, so no real process can have a higher pid. */
    private static final int LAST_KERNEL_PID = 1 << 22;

    private final OperatingSystem system;
    private final AtomicInteger lastPid = new AtomicInteger(LAST_KERNEL_PID);
    private final Map<Integer, ChildProcess> byPid = new ConcurrentHashMap<>();
    private final Set<VirtualProcess> threaded = ConcurrentHashMap.newKeySet();
    private final Map<ChildProcess, ProcessGroup> groups = new ConcurrentHashMap<>();

    ProcessTable(OperatingSystem system) {
        this.system = system;
    }

    int newPid() {
        return lastPid.incrementAndGet();
    }

    void add(int pid, ChildProcess child) {
        byPid.put(pid, child);
    }

    void join(ChildProcess child, ProcessGroup group) {
        group.admit(child);
        groups.put(child, group);
    }

    void remove(ChildProcess child, int pid) {
        byPid.remove(pid, child);
        groups.remove(child);
    }

    void threadStarted(VirtualProcess process) {
        threaded.add(process);
        if (system.root().publisher() != null) {
            system.steward().wake();
        }
    }

    void threadEnded(VirtualProcess process) {
        threaded.remove(process);
        if (threaded.isEmpty()) {
            system.root().blocker().wake();
        }
    }

    boolean hasThreads() {
        return !threaded.isEmpty();
    }

    private List<VirtualProcess> threadOwners() {
        List<VirtualProcess> owners = new ArrayList<>(threaded);
        owners.add(system.root());
        return owners;
    }

    /** Returns every process that runs shell code. */
    List<VirtualProcess> all() {
        List<VirtualProcess> all = threadOwners();
        for (int i = 0; i < all.size(); i++) {
            VirtualProcess inline = all.get(i).lineage().inlineChild();
            if (inline != null) {
                all.add(inline);
            }
        }
        return all;
    }

    /** Signals the shell code in a group, null being the shell's own, and tells whether there was any. */
    boolean signalSubshells(@Nullable ProcessGroup group, int signal) {
        boolean found = false;
        for (VirtualProcess process : all()) {
            if (Objects.equals(process.lineage().group(), group) && !process.hasEnded()) {
                found = true;
                if (signal != 0) {
                    process.signals().post(signal);
                }
            }
        }
        return found;
    }

    /**
     * Delivers a signal that reached the real process of {@code owner}. Subshells without a stand-in of their own share
     * it if it went to the whole group. A receiver cannot always tell, so they also share one that kills the owner.
     */
    void receive(VirtualProcess owner, int signal, boolean wholeGroup) {
        boolean forAll = wholeGroup || signal == Signal.CONT;
        if (forAll || owner.signals().isFatal(signal)) {
            for (VirtualProcess process : representedBy(owner, forAll)) {
                process.signals().post(signal);
            }
        }
        owner.signals().post(signal);
    }

    /** Ends the stop of the shell code that the real process of {@code owner} stands for. */
    void resume(VirtualProcess owner) {
        for (VirtualProcess process : representedBy(owner, true)) {
            process.signals().resume();
        }
        owner.signals().resume();
    }

    /** Goes down the inline subshells of each thread, of which a recursion can make thousands, in one pass. */
    private List<VirtualProcess> representedBy(VirtualProcess owner, boolean evenIfDetached) {
        List<VirtualProcess> found = new ArrayList<>();
        for (VirtualProcess first : threadOwners()) {
            boolean represented = first.lineage().isRepresentedBy(owner, evenIfDetached);
            for (VirtualProcess next = first;
                    next != null;
                    next = next.lineage().inlineChild()) {
                represented =
                        next.equals(owner) || (represented && next.lineage().sharesParentsSignals(evenIfDetached));
                if (represented && !next.equals(owner)) {
                    found.add(next);
                }
            }
        }
        return found;
    }

    void kill(VirtualProcess sender, int pid, int signal) {
        ChildProcess child = byPid.get(pid);
        if (child != null) {
            child.signal(signal);
        } else if (pid > LAST_KERNEL_PID && pid <= lastPid.get()) {
            throw new OsException(Errno.ESRCH);
        } else if (pid == system.startup().identity().pid() && !system.root().hasEnded()) {
            boolean wakes = signal == Signal.CONT || signal == Signal.KILL;
            if (wakes && !sender.lineage().isRoot() && system.root().publisher() != null) {
                // The real process may be stopped. It passes CONT on.
                system.root().signals().resume();
                system.control().kill(pid, Signal.CONT);
                if (signal == Signal.CONT) {
                    return;
                }
            }
            // Not even KILL and STOP reach process 1 from inside its namespace.
            if (signal != 0 && !(pid == 1 && (signal == Signal.KILL || signal == Signal.STOP))) {
                system.root().signals().post(signal);
            }
        } else if (pid > 0) {
            system.control().kill(pid, signal);
        } else {
            killGroup(pid == 0 ? sender.lineage().group() : groupWithId(-pid), pid, signal);
        }
    }

    private void killGroup(@Nullable ProcessGroup group, int pid, int signal) {
        if (group != null) {
            group.signal(signal);
        } else if (pid == 0 || -pid == system.processGroup()) {
            signalSubshells(null, signal);
            system.control().killOwnGroup(system.processGroup(), signal);
        } else {
            system.control().kill(pid, signal);
        }
    }

    private @Nullable ProcessGroup groupWithId(int id) {
        for (ProcessGroup group : groups.values()) {
            if (group.hasId(id)) {
                return group;
            }
        }
        return null;
    }
}
