package org.trufflebash.os.backend;

import java.util.Map;
import org.trufflebash.os.Limits;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.OpenFile;

/**
 * A program with everything that its process inherits.
 *
 * @param processGroup the group to join, {@link #NEW_GROUP} or {@link #SHELL_GROUP}
 * @param foreground whether that group gets the controlling terminal before the program starts
 */
public record Launch(
        Program program,
        Map<Integer, OpenFile> files,
        Directory directory,
        int umask,
        Limits limits,
        long ignoredSignals,
        int processGroup,
        boolean foreground) {
    public static final int NEW_GROUP = 0;
    public static final int SHELL_GROUP = -1;
}
