package org.trufflebash.os.backend;

import java.util.Map;
import org.trufflebash.os.Limits;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.OpenFile;

/**
 * What other programs can see of a shell under {@code /proc/PID}, and what its real process therefore takes on. It holds
 * the files and the directory until it is released.
 */
public record ProcessState(Map<Integer, OpenFile> files, Directory directory, int umask, Limits limits) {
    public void release() {
        for (OpenFile file : files.values()) {
            file.release();
        }
        directory.release();
    }
}
