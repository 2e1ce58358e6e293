package org.trufflebash.builtins.directory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;

/** A shell's logical working directory: the path by which it was reached, symbolic links and all. */
final class WorkingDirectory {
    private final Invocation call;
    private final Shell shell;
    private final FileView files;

    WorkingDirectory(Invocation call) {
        this.call = call;
        this.shell = call.shell();
        this.files = shell.process().files();
    }

    /** Tells whether links are to be resolved: the last of {@code -L} and {@code -P} decides, or else the option. */
    static boolean isPhysical(Invocation call) {
        boolean physical = call.shell().isOn(Option.PHYSICAL);
        for (Flags.Flag flag : call.flags().inOrder()) {
            physical = flag.letter() == 'P' || (physical && flag.letter() != 'L');
        }
        return physical;
    }

    /**
     * Goes to a directory, and returns false if its path could not be found afterwards.
     *
     * @throws OsException if the shell is still where it was
     */
    boolean change(String path, boolean physical) {
        String base = shell.directory();
        String absolute = path.startsWith("/") || base.isEmpty() ? path : base + (base.endsWith("/") ? "" : "/") + path;
        if (physical) {
            files.chdir(path);
            return recordPhysical(absolute);
        }
        try {
            String canonical = absolute.startsWith("/") ? canonical(absolute) : path;
            files.chdir(canonical);
            shell.setDirectory(canonical);
            return absolute.startsWith("/") || recordPhysical(path);
        } catch (OsException failure) {
            // The logical path may be stale or too long while the operand itself still leads somewhere.
            if (shell.isOn(Option.POSIX)) {
                throw failure;
            }
            files.chdir(path);
            return recordPhysical(absolute);
        }
    }

    private boolean recordPhysical(String fallback) {
        String physical = physical();
        shell.setDirectory(physical != null ? physical : fallback);
        return physical != null;
    }

    /** Asks the system for the path, and returns null after reporting a failure. */
    @Nullable
    String physical() {
        try {
            return files.getcwd();
        } catch (OsException e) {
            Diagnostics.print(
                    shell,
                    call.name() + ": error retrieving current directory: getcwd: cannot access parent directories: "
                            + e.getMessage() + "\n");
            return null;
        }
    }

    /** Removes {@code .} and {@code ..} by their text, and fails if a {@code ..} follows no directory. */
    private String canonical(String absolute) {
        // POSIX lets exactly two leading slashes mean something of their own.
        String root = absolute.startsWith("//") && !absolute.startsWith("///") ? "//" : "/";
        List<String> names = new ArrayList<>();
        for (String name : absolute.split("/", -1)) {
            if (name.equals("..") && !names.isEmpty()) {
                if (!files.requireStat(root + String.join("/", names)).isDirectory()) {
                    throw new OsException(Errno.ENOTDIR);
                }
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".") && !name.equals("..")) {
                names.add(name);
            }
        }
        return root + String.join("/", names);
    }
}
