package org.trufflebash.os;

import java.util.List;

/** Who the shell is to the system. {@code pid} is {@code $$}. */
public record Identity(
        int pid, int parentPid, int processGroup, int uid, int euid, int gid, int egid, List<Integer> groups) {
    /** Tells whether the effective ids differ from the real ones. */
    public boolean isSetId() {
        return uid != euid || gid != egid;
    }

    public Identity withRealIds() {
        return new Identity(pid, parentPid, processGroup, uid, uid, gid, gid, groups);
    }

    public Identity withPids(int newPid, int newParentPid) {
        return new Identity(newPid, newParentPid, processGroup, uid, euid, gid, egid, groups);
    }
}
