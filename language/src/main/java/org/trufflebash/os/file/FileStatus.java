package org.trufflebash.os.file;

/** The result of {@code stat}. Times are nanoseconds since the epoch. */
public record FileStatus(int mode, long device, long inode, long size, int uid, int gid, long accessed, long modified) {
    public static final int FIFO = 0x1000;
    public static final int CHARACTER_DEVICE = 0x2000;
    public static final int DIRECTORY = 0x4000;
    public static final int BLOCK_DEVICE = 0x6000;
    public static final int REGULAR = 0x8000;
    public static final int SYMBOLIC_LINK = 0xA000;
    public static final int SOCKET = 0xC000;

    public static final int SET_UID = 0x800;
    public static final int SET_GID = 0x400;
    public static final int STICKY = 0x200;

    private static final int TYPE_MASK = 0xF000;
    private static final int OWNER_READ_WRITE = 0x180;

    /** Describes a file that exists only inside the JVM. */
    public static FileStatus synthetic(int type, Object identity) {
        return new FileStatus(type | OWNER_READ_WRITE, -1, System.identityHashCode(identity), 0, 0, 0, 0, 0);
    }

    /** Returns one of the file type constants. */
    public int type() {
        return mode & TYPE_MASK;
    }

    public boolean isRegular() {
        return type() == REGULAR;
    }

    public boolean isDirectory() {
        return type() == DIRECTORY;
    }

    public boolean isSymbolicLink() {
        return type() == SYMBOLIC_LINK;
    }

    public boolean isSameFile(FileStatus other) {
        return device == other.device && inode == other.inode;
    }
}
