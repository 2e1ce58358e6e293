package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.TildeExpansion;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.CommandHash;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** Finds external commands along a search path. */
public final class CommandSearch {
    /** The path of {@code command -p}. */
    public static final String STANDARD_PATH = "/bin:/usr/bin";

    private CommandSearch() {}

    /** Searches {@code PATH}, without regard to the hash table. */
    public static @Nullable String find(Shell shell, String name) {
        return find(shell, name, shell.variables().get("PATH"));
    }

    /** Returns the first executable file, or else the first that is not executable, for the sake of the error. */
    @TruffleBoundary
    public static @Nullable String find(Shell shell, String name, @Nullable String path) {
        String fallback = null;
        for (String candidate : candidates(shell, name, path)) {
            if (isFile(shell, candidate)) {
                if (shell.process().files().access(candidate, Access.EXECUTE)) {
                    return candidate;
                }
                fallback = fallback != null ? fallback : candidate;
            }
        }
        return fallback != null ? fallback : FreshShell.locate(shell, name);
    }

    /** Returns every executable file of the name. */
    @TruffleBoundary
    public static List<String> findAll(Shell shell, String name, @Nullable String path) {
        List<String> found = candidates(shell, name, path);
        found.removeIf(candidate -> !isExecutable(shell, candidate));
        return found;
    }

    /** Tells whether a path names a file, other than a directory, that the shell may execute. */
    @TruffleBoundary
    public static boolean isExecutable(Shell shell, String path) {
        return isFile(shell, path) && shell.process().files().access(path, Access.EXECUTE);
    }

    /** Finds the file to run for a name, through the hash table, which it keeps up to date. */
    public static @Nullable String locate(Shell shell, String name) {
        if (name.indexOf('/') >= 0 || shell.process().system().searchesForCommands()) {
            return name;
        }
        Variable variable = shell.variables().find("PATH");
        String path = shell.variables().get("PATH");
        boolean hashing = shell.isOn(Option.HASHALL) && (variable == null || !variable.has(Attribute.TEMPORARY));
        CommandHash hash = CommandHash.of(shell);
        CommandHash.Entry entry = hashing ? hash.get(name) : null;
        if (entry != null) {
            boolean check = shell.isOn(Option.CHECKHASH)
                    || shell.isOn(Option.POSIX)
                    || entry.path().startsWith("./");
            if (!check || isExecutable(shell, entry.path())) {
                hash.put(name, entry.path(), entry.hits() + 1);
                boolean bare = !entry.path().startsWith("/") && !entry.path().startsWith("./");
                return bare && isExecutable(shell, entry.path()) ? "./" + entry.path() : entry.path();
            }
            hash.remove(name);
        }
        if (path == null || path.isEmpty()) {
            return Objects.requireNonNullElse(FreshShell.locate(shell, name), name);
        }
        String found = find(shell, name, path);
        if (found != null && hashing) {
            hash.put(name, found, 1);
        }
        return found;
    }

    /** Finds the file to run along a path of the command's own. The hash table is not asked, but is told. */
    static @Nullable String locate(Shell shell, String name, String path) {
        if (name.indexOf('/') >= 0) {
            return name;
        }
        String found = find(shell, name, path);
        if (found != null && shell.isOn(Option.HASHALL)) {
            CommandHash.of(shell).put(name, found, 1);
        }
        return found;
    }

    private static boolean isFile(Shell shell, String path) {
        FileStatus status = shell.process().files().stat(path);
        return status != null && !status.isDirectory() && !isIgnored(shell, path);
    }

    private static boolean isIgnored(Shell shell, String path) {
        String patterns = shell.variables().get("EXECIGNORE");
        for (String pattern : patterns == null ? new String[0] : patterns.split(":", -1)) {
            if (Glob.compile(pattern, Glob.EXTGLOB | Glob.IGNORE_CASE, shell.encoding())
                    .matches(path)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the paths at which a command could be. */
    public static List<String> candidates(Shell shell, String name, @Nullable String path) {
        List<String> candidates = new ArrayList<>();
        if (name.indexOf('/') >= 0) {
            candidates.add(name);
        } else if (!name.isEmpty()) {
            for (String entry : (path == null ? "" : path).split(":", -1)) {
                String directory = entry.isEmpty() ? "." : expandTilde(shell, entry);
                candidates.add(directory.endsWith("/") ? directory + name : directory + "/" + name);
            }
        }
        return candidates;
    }

    private static String expandTilde(Shell shell, String directory) {
        if (!directory.startsWith("~") || shell.isOn(Option.POSIX)) {
            return directory;
        }
        int slash = (directory + "/").indexOf('/');
        String home = TildeExpansion.expand(shell, directory.substring(1, slash));
        return home == null ? directory : home + directory.substring(slash);
    }
}
