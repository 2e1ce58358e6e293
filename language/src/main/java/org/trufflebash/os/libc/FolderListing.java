package org.trufflebash.os.libc;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.trufflebash.os.file.DirectoryEntry;

/**
 * The entries of a directory, which hold while its time of change stays the same. Scripts leave words such as {@code
 * a[$i]} unquoted, and each is a pattern to match against the working directory.
 */
record FolderListing(long changed, List<DirectoryEntry> entries) {

    /** Changes within one tick of the kernel's clock, which is at most 10 ms, can have the same time. */
    private static final long SETTLED_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

    /** Tells whether any change from now on will give an open directory another time than this one. */
    static boolean showsNextChange(int directory, long changed) {

        return changed % TimeUnit.SECONDS.toNanos(1) != 0
                && TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis()) - changed > SETTLED_NANOS
                && FileSystems.localBlockSize(directory) > 0;
    }
}
