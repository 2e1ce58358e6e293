package org.trufflebash.interactive;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;

/** Announces new mail in the files of {@code MAILPATH} or {@code MAIL}, every {@code MAILCHECK} seconds. */
final class MailCheck {
    private static final FileStatus MISSING = new FileStatus(0, 0, 0, 0, 0, 0, 0, 0);

    private final Shell shell;
    private final Map<String, FileStatus> seen = new HashMap<>();
    private long lastCheck = System.nanoTime();

    MailCheck(Shell shell) {
        this.shell = shell;
    }

    void check() {
        long interval = shell.variables().integer("MAILCHECK", -1);
        boolean due = interval >= 0 && System.nanoTime() - lastCheck >= TimeUnit.SECONDS.toNanos(interval);
        if (due) {
            lastCheck = System.nanoTime();
        }
        String entries = shell.variables().get("MAILPATH", shell.variables().get("MAIL", ""));
        for (String entry : entries.split(":", -1)) {
            int mark = entry.replace('%', '?').indexOf('?');
            String path = mark < 0 ? entry : entry.substring(0, mark);
            if (!path.isEmpty() && (due || !seen.containsKey(path))) {
                check(path, mark < 0 ? null : entry.substring(mark + 1));
            }
        }
    }

    private void check(String path, @Nullable String message) {
        FileStatus now = Objects.requireNonNullElse(shell.process().files().stat(path), MISSING);
        FileStatus before = seen.put(path, now);
        if (before == null || now.size() == 0) {
            return;
        }
        if (now.modified() > before.modified() && now.size() > before.size()) {
            String usual = now.accessed() < now.modified() ? "You have new mail in $_" : "You have mail in $_";
            announce(path, message == null ? usual : message);
        } else if (shell.isOn(Option.MAILWARN) && now.accessed() > before.accessed()) {
            announce(path, "The mail in $_ has been read");
        }
    }

    private void announce(String path, String message) {
        Hooks.run(shell, () -> {
            shell.setLastArgument(path);
            String text = shell.expander().expandQuoted(shell, message) + "\n";
            try {
                shell.process().write(Shell.STDOUT, text);
            } catch (OsException closed) {
                Diagnostics.print(shell, text);
            }
        });
    }
}
