package org.trufflebash.os.libc;

import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.file.FileStatus;

/** Finds the path of a directory without {@code /proc}, by looking for each folder in the one above it. */
final class FolderNames {
    private FolderNames() {}

    static String pathOf(Directory directory) {
        StringBuilder path = new StringBuilder();
        FileStatus folder = directory.status(".", true);
        for (String above = "../"; ; above += "../") {
            FileStatus parent = directory.status(above, true);
            if (parent.isSameFile(folder)) {
                return path.isEmpty() ? "/" : path.toString();
            }
            path.insert(0, nameIn(directory, above, folder)).insert(0, '/');
            folder = parent;
        }
    }

    private static String nameIn(Directory directory, String above, FileStatus folder) {
        for (DirectoryEntry entry : directory.list(above)) {
            FileStatus status = directory.find(above + entry.name(), false);
            if (status != null && status.isSameFile(folder)) {
                return entry.name();
            }
        }
        throw new OsException(Errno.ENOENT);
    }
}
