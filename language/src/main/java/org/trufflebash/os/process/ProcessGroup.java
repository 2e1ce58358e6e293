package org.trufflebash.os.process;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.Launch;

/**
 * The process group of a job under job control. Its subshells belong to it by reference. Its real processes share a
 * kernel group, which the first of them founds, and the next one founds again if all have ended in between.
 */
public final class ProcessGroup {
    /** Starts a real process in a group as {@link Launch} describes it, and returns its pid, or 0 for none. */
    @FunctionalInterface
    interface Founder {
        int start(int group, boolean foreground);
    }

    private final OperatingSystem system;
    private volatile @Nullable ChildProcess leader;
    private volatile int kernelGroup = Launch.NEW_GROUP;
    private volatile boolean foreground;

    /** Makes an empty group, which takes the terminal with its first real process if it is in the foreground. */
    public ProcessGroup(OperatingSystem system, boolean foreground) {
        this.system = system;
        this.foreground = foreground;
    }

    /** Makes the first member's pid an id of the group. */
    void admit(ChildProcess member) {
        if (leader == null) {
            leader = member;
        }
    }

    boolean hasId(int id) {
        ChildProcess first = leader;
        return id == kernelGroup || (first != null && first.hasPid(id));
    }

    boolean isForeground() {
        return foreground;
    }

    /** Gives the terminal to this group, or back to the shell. */
    public void setForeground(boolean foreground) {
        this.foreground = foreground;
        try {
            system.control().setForegroundGroup(foreground ? kernelGroup : system.processGroup());
        } catch (OsException gone) {
            // The group has just ended, or the terminal has hung up. Either way nobody is left to use it.
        }
    }

    synchronized int enter(Founder founder) {
        if (kernelGroup != Launch.NEW_GROUP) {
            try {
                return founder.start(kernelGroup, false);
            } catch (OsException e) {
                if (e.errno() != Errno.EPERM) {
                    throw e;
                }
            }
        }
        int pid = founder.start(Launch.NEW_GROUP, foreground);
        kernelGroup = pid;
        return pid;
    }

    /** Signals all members, and fails with ESRCH if there are none. */
    public void signal(int signal) {
        boolean found = system.processes().signalSubshells(this, signal);
        try {
            if (kernelGroup == Launch.NEW_GROUP) {
                throw new OsException(Errno.ESRCH);
            }
            system.control().killOwnGroup(kernelGroup, signal);
        } catch (OsException e) {
            if (!found) {
                throw e;
            }
        }
    }
}
