package org.trufflebash.os.process;

import org.trufflebash.os.Errno;
import org.trufflebash.os.Limits;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.Terminal;

/** Reads and writes on behalf of a process: with its limits, its signals, and another try after each interruption. */
final class Transfers {
    private Transfers() {}

    static void write(VirtualProcess process, OpenFile file, String text) {
        Signals signals = process.signals();
        if (signals.pendingCaught() != 0) {
            // A signal that came before the write did not interrupt it, so its trap waits for the end of the command.
            process.blocker().takeSignal();
            signals.takeDefaultActions();
        }
        try {
            String allowed = withinFileSizeLimit(process.limits(), file, text);
            int offset = file.write(process.blocker(), allowed, 0);
            if (offset < allowed.length()) {
                writeOn(process, file, allowed, offset);
            }
            if (allowed.length() < text.length()) {
                throw new OsException(Errno.EFBIG);
            }
        } catch (OsException e) {
            if (e.errno() == Errno.EPIPE || e.errno() == Errno.EFBIG) {
                signals.post(e.errno() == Errno.EPIPE ? Signal.PIPE : Signal.XFSZ);
                signals.takeDefaultActions();
            }
            throw e;
        }
    }

    private static String withinFileSizeLimit(Limits limits, OpenFile file, String text) {
        long limit = limits.soft(Limits.FILE_SIZE);
        if (limit < 0 || !file.status().isRegular()) {
            return text;
        }
        return text.substring(0, Math.clamp(limit - file.writeOffset(), 0, text.length()));
    }

    /** Holds the file, because a trap may close the descriptor. */
    private static void writeOn(VirtualProcess process, OpenFile file, String text, int from) {
        file.retain();
        try {
            for (int offset = from; offset < text.length(); offset = file.write(process.blocker(), text, offset)) {
                process.signals().deliver();
            }
        } finally {
            file.release();
        }
    }

    static ReadResult read(
            VirtualProcess process, OpenFile file, int delimiter, int limit, long deadline, StringBuilder into) {
        int start = into.length();
        // A read that has to wait for its terminal starts as an interrupted one goes on.
        ReadResult result = file.terminal() != null
                ? ReadResult.INTERRUPTED
                : file.read(process.blocker(), delimiter, limit, deadline, into);
        if (result != ReadResult.INTERRUPTED) {
            return result;
        }
        file.retain();
        try {
            while (result == ReadResult.INTERRUPTED) {
                process.signals().deliver();
                Terminal terminal = file.terminal();
                if (terminal != null) {
                    TerminalAccess.await(process, terminal);
                }
                result = file.read(process.blocker(), delimiter, limit - (into.length() - start), deadline, into);
            }
            return result;
        } finally {
            file.release();
        }
    }
}
