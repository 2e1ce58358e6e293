package org.trufflebash.os.libc;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.trufflebash.os.file.DirectoryEntry;

/**
 * The entries of a directory, which hold while its time of change stays the same. Scripts leave words such as {@code
 * a[$i]} unquoted, and each is a pattern to match against the working directory.
 */
record FolderListing(long changed, List<DirectoryEntry> entries) {
    /** Ext4, XFS, Btrfs, F2FS, tmpfs and overlays. Others make up their entries, or have another machine's clock. */
    private static final Set<Long> STAMPING_FILE_SYSTEMS =
            Set.of(0xEF53L, 0x58465342L, 0x9123683EL, 0xF2F52010L, 0x01021994L, 0x794C7630L);

    /** Changes within one tick of the kernel's clock, which is at most 10 ms, can have the same time. */
    private static final long SETTLED_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

    /** Tells whether any change from now on will give an open directory another time than this one. */
    static boolean showsNextChange(int directory, long changed) {
        long buffer = NativeThread.current().buffer();
        return changed % TimeUnit.SECONDS.toNanos(1) != 0
                && TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis()) - changed > SETTLED_NANOS
                && Libc.FSTATFS.call(directory, buffer) == 0
                && STAMPING_FILE_SYSTEMS.contains(
                        Memory.struct(buffer, Long.BYTES).getLong(0));
    }
}
