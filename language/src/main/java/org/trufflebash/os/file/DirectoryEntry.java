package org.trufflebash.os.file;

/** A name in a directory. Its type is a constant of {@link FileStatus}, or 0 where only {@code stat} can tell. */
public record DirectoryEntry(String name, int type) {
    /** Tells whether the entry is a directory or might lead to one. */
    public boolean mayBeDirectory() {
        return type == 0 || type == FileStatus.DIRECTORY || type == FileStatus.SYMBOLIC_LINK;
    }
}
