package org.trufflebash.os.process;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.RealProcess;

/** The place of a process among the others: its parent, its group, and the real process that stands for it. */
public final class Lineage {
    /** Subshells that are nested this deep when they meet a limit are taken for a recursion without end. */
    private static final int RUNAWAY_DEPTH = 8;

    private final VirtualProcess process;
    private final @Nullable Lineage parent;
    private final @Nullable ProcessGroup group;
    private final int depth;

    /** How many children the parent had before this one. */
    private final long ordinal;

    private long children;

    /** Whether the parent counts the end of this process. */
    private final boolean counted;

    /** The child of the top-level shell that this process is, or descends from. */
    private final Lineage outermost;

    private volatile @Nullable ChildProcess handle;
    private volatile @Nullable VirtualProcess inlineChild;
    private volatile @Nullable AtomicInteger endedChildren;
    private volatile boolean runaway;
    private boolean detached;
    private boolean muted;

    Lineage(VirtualProcess process, @Nullable Lineage parent, @Nullable ProcessGroup group) {
        this.process = process;
        this.parent = parent;
        this.group = group;
        depth = parent == null ? 0 : parent.depth + 1;
        ordinal = parent == null ? 0 : parent.children++;
        counted = parent != null && !parent.muted;
        outermost = parent == null || parent.isRoot() ? this : parent.outermost;
    }

    /** Returns the number of ancestors. */
    public int depth() {
        return depth;
    }

    /** Tells whether this process is in a later branch of the family than another, as a later stage of a pipeline is. */
    public boolean follows(Lineage other) {
        Lineage mine = ancestorAt(other.depth);
        Lineage theirs = other.ancestorAt(depth);
        while (mine.parent != null && theirs.parent != null && !mine.parent.equals(theirs.parent)) {
            mine = mine.parent;
            theirs = theirs.parent;
        }
        return mine.ordinal > theirs.ordinal;
    }

    private Lineage ancestorAt(int level) {
        Lineage ancestor = this;
        while (ancestor.parent != null && ancestor.depth > level) {
            ancestor = ancestor.parent;
        }
        return ancestor;
    }

    public boolean isRoot() {
        return parent == null;
    }

    @Nullable
    VirtualProcess parent() {
        return parent == null ? null : parent.process;
    }

    /** Returns the group of the job that this process is part of, or null in the shell's own. */
    @Nullable
    ProcessGroup group() {
        return group;
    }

    // Inline subshells

    /** Returns the subshell that is using this process's thread, if any. */
    public @Nullable VirtualProcess inlineChild() {
        return inlineChild;
    }

    void lendThreadTo(VirtualProcess child) {
        inlineChild = child;
    }

    /** Tells whether this process is running on its parent's thread. */
    public boolean isInline() {
        return parent != null && process.equals(parent.inlineChild);
    }

    void returnThread() {
        if (parent != null && isInline()) {
            parent.inlineChild = null;
        }
    }

    // Pids and stand-ins

    /** Returns this subshell as its parent sees it. */
    public synchronized ChildProcess handle() {
        ChildProcess own = handle;
        if (own == null) {
            own = new ChildProcess(Objects.requireNonNull(parent).process, process, counted);
            handle = own;
        }
        return own;
    }

    /** Returns the {@link #handle}, or null for an inline subshell that has never needed one. */
    public @Nullable ChildProcess existingHandle() {
        return handle;
    }

    public boolean hasStandIn() {
        return handle != null && handle.standIn() != null;
    }

    boolean expectsExec() {
        return handle != null && handle.expectsExec();
    }

    void ruleOutExec() {
        if (handle != null) {
            handle.ruleOutExec();
        }
    }

    /** Returns this process or the ancestor that has a pid, without making any choose one. */
    @Nullable
    VirtualProcess selfOrAncestor(int pid) {
        Lineage candidate = this;
        while (candidate.parent != null && !(candidate.handle != null && candidate.handle.hasPid(pid))) {
            candidate = candidate.parent;
        }
        return !candidate.isRoot() || candidate.process.pid() == pid ? candidate.process : null;
    }

    /** Notes that this subshell may outlive its parent, so that it needs a stand-in while the parent can make one. */
    public void detach() {
        detached = true;
        handle().requireStandIn();
    }

    /** Returns the real parent of this process's commands. A subshell gets a stand-in, so their $PPID is right. */
    RealProcess realProcess() {
        Publisher publisher = publisher();
        return publisher != null ? publisher.real() : process.system().backend().process();
    }

    /** Returns the publisher of {@link #realProcess}, or null if the shell is embedded. */
    @Nullable
    Publisher publisher() {
        if (parent == null || process.system().root().publisher() == null) {
            return process.publisher();
        }
        return !process.hasEnded() && handle().requireStandIn() != null ? process.publisher() : parent.publisher();
    }

    /** Is like {@link #publisher}, but makes no stand-in for a subshell whose parent is waiting for it. */
    @Nullable
    Publisher nearestPublisher() {
        return parent != null && isInline() && !hasStandIn() ? parent.nearestPublisher() : publisher();
    }

    /** Tells whether the signals of the parent's real process are this one's too. */
    boolean sharesParentsSignals(boolean evenIfDetached) {
        return (evenIfDetached || !detached) && !hasStandIn();
    }

    /** Tells whether the nearest real process above this one is that of {@code owner}. */
    boolean isRepresentedBy(VirtualProcess owner, boolean evenIfDetached) {
        Lineage candidate = this;
        while (!candidate.process.equals(owner)) {
            if (candidate.parent == null || !candidate.sharesParentsSignals(evenIfDetached)) {
                return false;
            }
            candidate = candidate.parent;
        }
        return true;
    }

    // Changes of state, for the parent

    /** Tells the parent about a stop or a continuation. That of an inline child is its parent's too. */
    void report(WaitStatus status) {
        if (parent != null && isInline()) {
            parent.report(status);
        } else if (handle != null) {
            handle.update(status);
        }
    }

    void reportExit(WaitStatus status) {
        if (handle != null) {
            handle.exit(status);
        } else if (parent != null && counted) {
            parent.countEndedChild();
        }
    }

    void countEndedChild() {
        AtomicInteger count = endedChildren;
        if (count != null) {
            count.incrementAndGet();
            process.signals().post(Signal.CHLD);
        }
    }

    /** While a process is muted, the children that it starts will neither be counted nor raise SIGCHLD. */
    public void setMuted(boolean muted) {
        this.muted = muted;
    }

    /** Makes the handle of an external command. */
    ChildProcess newCommand() {
        return new ChildProcess(process, null, !muted);
    }

    /** Returns how many children have ended since the last call. Only from the first call on do they raise SIGCHLD. */
    public int takeEndedChildren() {
        AtomicInteger count = endedChildren;
        if (count == null) {
            endedChildren = new AtomicInteger();
            return 0;
        }
        return count.getAndSet(0);
    }

    // Runaway recursion

    /**
     * Notes that this process has met a limit on nesting or threads. Ending it alone would not end <code>
     * f() { $(f) $(f); }</code>, where each level has another try, so the subshells around it may fork no more.
     */
    public void noteExhaustion() {
        if (depth >= RUNAWAY_DEPTH) {
            outermost.runaway = true;
        }
    }

    public boolean isRunaway() {
        return outermost.runaway;
    }
}
