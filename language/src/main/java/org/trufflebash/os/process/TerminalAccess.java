package org.trufflebash.os.process;

import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.Terminal;

/**
 * Stops shell code that reads its terminal from the background. The kernel does not, as the terminal is not the JVM's,
 * and so {@code read line &} would take what is typed for the shell.
 */
final class TerminalAccess {
    /** A group without a parent that could continue it is never stopped, and has to give up. */
    private static final int MOST_STOPS = 16;

    private TerminalAccess() {}

    /** Returns once the process may read the terminal, or fails with EIO. */
    static void await(VirtualProcess process, Terminal terminal) {
        Signals signals = process.signals();
        for (int stops = 0; !signals.isShielded(Signal.TTIN) && isInBackground(process, terminal); stops++) {
            if (stops == MOST_STOPS || (signals.ignored() & Signal.bit(Signal.TTIN)) != 0) {
                throw new OsException(Errno.EIO);
            }
            process.kill(0, Signal.TTIN);
            signals.deliver();
        }
    }

    private static boolean isInBackground(VirtualProcess process, Terminal terminal) {
        OperatingSystem system = process.system();
        ProcessGroup group = process.lineage().group();
        if (group != null && group.isForeground()) {
            return false;
        }
        try {
            int foreground = system.control().foregroundGroup();
            return !(group == null ? foreground == system.processGroup() : group.hasId(foreground))
                    && isControlling(process, terminal);
        } catch (OsException noControllingTerminal) {
            return false;
        }
    }

    private static boolean isControlling(VirtualProcess process, Terminal terminal) {
        OpenFile file = process.files().open(Terminal.CONTROLLING, OpenMode.READ);
        try {
            Terminal controlling = file.terminal();
            return controlling != null && controlling.device() == terminal.device();
        } finally {
            file.release();
        }
    }
}
