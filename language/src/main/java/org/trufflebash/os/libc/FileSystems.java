package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.util.Set;

/** What {@code fstatfs} tells about the place of an open file. */
final class FileSystems {
    /** Ext4, XFS, Btrfs, F2FS, tmpfs and overlays. Others make up their files, or keep them on another machine. */
    private static final Set<Long> LOCAL =
            Set.of(0xEF53L, 0x58465342L, 0x9123683EL, 0xF2F52010L, 0x01021994L, 0x794C7630L);

    private FileSystems() {}

    /** Returns the size of a block if the file system is a plain local one, and otherwise 0. */
    static long localBlockSize(int fd) {
        long buffer = NativeThread.current().buffer();
        if (Libc.FSTATFS.call(fd, buffer) < 0) {
            return 0;
        }
        ByteBuffer status = Memory.struct(buffer, 2 * Long.BYTES);
        return LOCAL.contains(status.getLong()) ? status.getLong() : 0;
    }
}
