package org.trufflebash.exec.job;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;

/** What {@code checkwinsize} asks for: {@code LINES} and {@code COLUMNS} follow the terminal after each foreground job. */
public final class WindowSize implements Facet {
    /** Only the user can change the size while no command runs, so a loop of subshells need not ask each time. */
    private static final long FRESH_NANOS = 20_000_000;

    private @Nullable OpenFile measured;
    private Terminal.@Nullable Size size;
    private long freshUntil;

    private WindowSize() {}

    /** Follows a job that has or has not run a command. */
    public static void check(Shell shell, boolean ranCommand) {
        OpenFile file = shell.isSubshell() || !shell.isOn(Option.CHECKWINSIZE)
                ? null
                : shell.process().descriptors().find(Shell.STDERR);
        if (file == null || !file.mayBeTerminal()) {
            return;
        }
        WindowSize window = shell.facets().get(WindowSize.class, WindowSize::new);
        if (ranCommand || !file.equals(window.measured) || Deadline.hasPassed(window.freshUntil)) {
            window.measured = file;
            window.size = sizeOf(file.terminal());
            window.freshUntil = Deadline.after(FRESH_NANOS);
        }
        assign(shell, window.size);
    }

    static Terminal.@Nullable Size sizeOf(@Nullable Terminal terminal) {
        return terminal == null ? null : terminal.size();
    }

    static void assign(Shell shell, Terminal.@Nullable Size size) {
        if (size != null && size.rows() > 0 && size.columns() > 0) {
            assign(shell, "LINES", size.rows());
            assign(shell, "COLUMNS", size.columns());
        }
    }

    private static void assign(Shell shell, String name, long value) {
        try {
            shell.variables().set(name, value);
        } catch (ShellError readonly) {
            shell.report(readonly.message());
        }
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }
}
