package org.trufflebash.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.Program;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;

/** A new shell in this JVM, in place of a program that is bash or a script, and that the system would not start. */
public final class FreshShell {
    private static final Set<String> NAMES = Set.of("bash", "sh", "tbash");
    private static final Set<String> FOLDERS = Set.of("/bin/", "/usr/bin/", "/usr/local/bin/");

    private FreshShell() {}

    /** Returns where a shell of this name would be, if the name is a shell's and only we can supply one. */
    static @Nullable String locate(Shell shell, String name) {
        return standsIn(shell) && NAMES.contains(name) ? "/bin/" + name : null;
    }

    /** Returns what takes over a shell's process after a failed {@code execve}, or rethrows the failure. */
    static Consumer<Shell> after(Shell shell, Program program, OsException failure) {
        if (!standsIn(shell)) {
            return PlainScript.of(shell, program, failure)::runInPlaceOf;
        }
        String path = program.path();
        if (NAMES.contains(baseName(path)) && FOLDERS.contains(path.substring(0, path.lastIndexOf('/') + 1))) {
            return replaced -> invoke(replaced, program.arguments(), program.environment());
        }
        FileView files = shell.process().files();
        if (!files.requireStat(path).isRegular() || !files.access(path, Access.EXECUTE)) {
            throw failure;
        }
        String line = ExecFailure.firstLine(shell, path);
        if (!line.startsWith("#!")) {
            return PlainScript.of(shell, program, new OsException(Errno.ENOEXEC))::runInPlaceOf;
        }
        List<String> arguments = interpreter(line);
        if (arguments.isEmpty() || !NAMES.contains(baseName(arguments.getFirst()))) {
            throw failure;
        }
        arguments.add(path);
        arguments.addAll(program.arguments().subList(1, program.arguments().size()));
        return replaced -> invoke(replaced, arguments, program.environment());
    }

    /** Returns the interpreter that a file names in its first line, with any arguments, or nothing. */
    public static List<String> interpreterOf(Shell shell, String path) {
        FileStatus status = shell.process().files().stat(path);
        String line = status != null && status.isRegular() ? ExecFailure.firstLine(shell, path) : "";
        return line.startsWith("#!") ? interpreter(line) : List.of();
    }

    /** Makes a shell without variables, which takes over the process of the given one. */
    static Shell replacing(Shell replaced) {
        Checkpoint.pass();
        VirtualProcess process = replaced.process();
        process.resetForNewShell();
        Shell shell = new Shell(replaced.symbols(), replaced.evaluator(), process);
        Lifecycle.attach(shell);
        Embedder embedder = replaced.facets().find(Embedder.class);
        if (embedder != null) {
            shell.facets().get(Embedder.class, () -> embedder).equip(shell);
        }
        return shell;
    }

    private static boolean standsIn(Shell shell) {
        return !shell.process().system().startsPrograms() && shell.facets().find(Embedder.class) != null;
    }

    private static void invoke(Shell replaced, List<String> arguments, List<String> environment) {
        Shell shell = replacing(replaced);
        Embedder embedder = Objects.requireNonNull(shell.facets().find(Embedder.class));
        Lifecycle.run(shell, () -> embedder.invoke(shell, arguments, environment));
    }

    /** The kernel gives the interpreter the rest of the line as one argument, which {@code env -S} splits. */
    private static List<String> interpreter(String line) {
        List<String> words = new ArrayList<>(List.of(line.substring(2).strip().split("[ \t]+", 2)));
        if (baseName(words.getFirst()).equals("env")) {
            words.removeFirst();
            if (!words.isEmpty() && words.getFirst().startsWith("-S")) {
                words.addAll(List.of(words.removeFirst().substring(2).strip().split("[ \t]+", -1)));
            }
        }
        return words;
    }

    private static String baseName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
