package org.trufflebash.os.backend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.CpuTimes;

/** Facts about the machine and its users. */
public interface SystemInfo {
    String hostName();

    @Nullable
    User userByName(String name);

    @Nullable
    User userById(int uid);

    @Nullable
    InstalledLocale locale(String name);

    /** Looks for a locale in the folders of {@code LOCPATH} too. */
    default @Nullable InstalledLocale locale(String name, String searchPath) {
        return locale(name);
    }

    /** Returns the columns that a character takes on a terminal, or -1 if it cannot be printed. */
    default int columnsOf(int codePoint) {
        return Character.getType(codePoint) == Character.NON_SPACING_MARK ? 0 : 1;
    }

    List<String> userNames();

    List<String> groupNames();

    /** Returns the time that the calling thread has used. The JVM's would include its compiler and other shells. */
    CpuTimes ownTimes();
}
