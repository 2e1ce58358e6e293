package org.trufflebash.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.User;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/**
 * A history file in bash's format. It only ever grows by a single write or is replaced by a rename, so neither a crash
 * nor another shell can leave it cut short.
 */
public final class HistoryFile {
    private static final int OWNER_ONLY = 0b110_000_000;
    private static final int MAX_STAMP_LENGTH = 18;

    private final Shell shell;
    private final FileView files;
    private final String path;

    public HistoryFile(Shell shell, String path) {
        this.shell = shell;
        this.files = shell.process().files();
        this.path = path;
    }

    /** Returns the file that {@code HISTFILE} names, if any. */
    static @Nullable HistoryFile current(Shell shell) {
        String path = shell.variables().get("HISTFILE");
        return path == null || path.isEmpty() ? null : new HistoryFile(shell, path);
    }

    public static String home(Shell shell) {
        String home = shell.variables().get("HOME");
        if (home != null) {
            return home;
        }
        User user = shell.process()
                .system()
                .info()
                .userById(shell.process().identity().uid());
        return user == null ? "" : user.home();
    }

    List<History.Entry> read() {
        List<String> lines = lines(files.read(path));
        // Timestamps show where commands begin, so that one can have several lines.
        boolean multiline = isStamping() && !lines.isEmpty() && isStamp(lines.getFirst());
        List<History.Entry> entries = new ArrayList<>();
        long now = Instant.now().getEpochSecond();
        long stamp = -1;
        for (String line : lines) {
            if (isStamp(line)) {
                stamp = Long.parseLong(line.substring(1));
            } else if (multiline && stamp < 0) {
                History.Entry last = entries.removeLast();
                entries.add(new History.Entry(last.text() + "\n" + line, last.time()));
            } else if (!line.isEmpty()) {
                entries.add(new History.Entry(line, stamp < 0 ? now : stamp));
                stamp = -1;
            }
        }
        return entries;
    }

    void append(List<History.Entry> entries) {
        HistoryLock.during(files, path, () -> write(path, OpenMode.APPEND, format(entries)));
    }

    void replace(List<History.Entry> entries) {
        HistoryLock.during(files, path, () -> replace(format(entries), null));
    }

    /** Drops all but the last lines, each with its timestamp. A file that cannot be changed is left as it is. */
    void keepLast(int count) {
        try {
            HistoryLock.during(files, path, () -> trim(count));
        } catch (OsException unchangeable) {
            // It is trimmed at the next chance.
        }
    }

    private void trim(int count) {
        FileStatus status = files.stat(path);
        List<String> lines = status != null && status.isRegular() ? lines(files.read(path)) : List.of();
        int start = lines.size();
        for (int kept = 0; start > 0 && (kept < count || (count > 0 && isStamp(lines.get(start - 1)))); start--) {
            kept += isStamp(lines.get(start - 1)) ? 0 : 1;
        }
        if (start > 0) {
            replace(count == 0 ? "" : String.join("\n", lines.subList(start, lines.size())) + "\n", status);
        }
    }

    /** Replaces the content, unless bash, which takes no lock, has changed it since the {@code expected} status. */
    private void replace(String content, @Nullable FileStatus expected) {
        FileStatus status = files.stat(path);
        if (status != null && !status.isRegular()) {
            write(path, OpenMode.TRUNCATE, content);
            return;
        }
        String target = status == null ? path : files.realPath(path);
        String temporary = target + "-" + shell.process().pid() + ".tmp";
        boolean renamed = false;
        try {
            write(temporary, OpenMode.TRUNCATE, content);
            FileStatus latest = files.stat(path);
            if (expected == null
                    || (latest != null && latest.isSameFile(expected) && latest.size() == expected.size())) {
                files.rename(temporary, target);
                renamed = true;
            }
        } finally {
            if (!renamed && files.lstat(temporary) != null) {
                files.delete(temporary);
            }
        }
    }

    private void write(String target, OpenMode mode, String content) {
        OpenFile file = files.open(target, mode, OWNER_ONLY);
        try {
            shell.process().write(file, content);
        } finally {
            file.release();
        }
    }

    private String format(List<History.Entry> entries) {
        StringBuilder text = new StringBuilder();
        boolean stamps = isStamping();
        for (History.Entry entry : entries) {
            if (stamps) {
                text.append('#').append(entry.time()).append('\n');
            }
            text.append(entry.text()).append('\n');
        }
        return text.toString();
    }

    private boolean isStamping() {
        return shell.variables().get("HISTTIMEFORMAT") != null;
    }

    private static boolean isStamp(String line) {
        return line.startsWith("#") && line.length() <= MAX_STAMP_LENGTH && Text.isDigits(line.substring(1));
    }

    private static List<String> lines(String content) {
        List<String> lines =
                List.of(content.replace("\0", "").replace("\r\n", "\n").split("\n", -1));
        return lines.getLast().isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
    }
}
