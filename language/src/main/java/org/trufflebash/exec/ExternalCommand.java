package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.Foreground;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobSpec;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.history.History;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.ProcessReplaced;
import org.trufflebash.os.backend.Program;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Environment;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Span;
import org.trufflebash.syntax.StrayCharacters;
import org.trufflebash.text.Quoting;

/** Runs a command that is neither a function nor a builtin. */
public final class ExternalCommand {
    private static final String NOT_FOUND_HANDLER = "command_not_found_handle";
    private static final int LONGEST_RETRY_SECONDS = 8;

    private ExternalCommand() {}

    /** Runs the words and returns their status. As a shell's {@code lastAct}, the command may replace the shell. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int run(Shell shell, Object[] words, boolean lastAct) {
        String name = Values.text(words[0]);
        String job = JobSpec.resumedBy(shell, name, words.length == 1);
        if (job != null) {
            return shell.evaluator().builtins().resume(shell, job, true);
        }
        Embedder.Verdict verdict = review(shell, words);
        return verdict != null
                ? obey(shell, verdict)
                : run(shell, words, lastAct, CommandSearch.locate(shell, name), true);
    }

    /** Runs the words with a search path of their own, as {@code command -p} does. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int run(Shell shell, Object[] words, boolean lastAct, String searchPath) {
        Embedder.Verdict verdict = review(shell, words);
        if (verdict != null) {
            return obey(shell, verdict);
        }
        String name = Values.text(words[0]);
        return run(shell, words, lastAct, CommandSearch.locate(shell, name, searchPath), false);
    }

    /** Returns what the host of an embedded shell wants in place of a command, if anything. */
    public static Embedder.@Nullable Verdict review(Shell shell, Object[] words) {
        Embedder embedder = shell.facets().find(Embedder.class);
        return embedder == null ? null : embedder.review(shell, Values.texts(words, 0));
    }

    /** Runs the host's own choice of words, which it is not asked about again. */
    public static int obey(Shell shell, Embedder.Verdict verdict) {
        List<String> words = verdict.words();
        if (words == null) {
            return verdict.status();
        }
        String name = words.getFirst();
        return shell.function(name) != null || shell.evaluator().isBuiltin(shell, name)
                ? shell.evaluator().dispatch(shell, words.toArray(), true)
                : run(shell, words.toArray(), false, CommandSearch.locate(shell, name), false);
    }

    private static int run(Shell shell, Object[] words, boolean lastAct, @Nullable String path, boolean mayChdir) {
        String name = Values.text(words[0]);
        if (shell.isOn(Option.RESTRICTED) && name.contains("/")) {
            shell.report(name + ": restricted: cannot specify `/' in command names");
            return 1;
        }
        if (mayChdir && (path == null || path.equals(name)) && isAutomaticDirectory(shell, name)) {
            Diagnostics.print(shell, "cd -- " + Quoting.traced(name, shell.encoding()) + "\n");
            // Bash runs this as a command, so a function named cd takes it.
            return shell.evaluator().dispatch(shell, prepend(words, "cd", "--"), true);
        }
        if (path == null) {
            return notFound(shell, name, words);
        }
        PlainCat cat = PlainCat.prepare(shell, words, path);
        if (cat != null) {
            return inChild(shell, cat::run);
        }
        boolean replaces = lastAct && mayReplace(shell);
        boolean leavesLevel = replaces && !SubshellOrigin.isMadeBy(shell, SubshellOrigin.Construct.SIMPLE_STAGE);
        List<String> environment = environment(shell, leavesLevel);
        environment.add("_=" + path);
        Program program = new Program(path, Values.texts(words, 0), environment);
        try {
            return replaces ? replaceShell(shell, program) : runChild(shell, program);
        } catch (OsException e) {
            return ExecFailure.report(shell, path, e);
        }
    }

    private static boolean isAutomaticDirectory(Shell shell, String name) {
        FileStatus status = shell.isInteractive() && shell.isOn(Option.AUTOCD)
                ? shell.process().files().stat(name)
                : null;
        return status != null && status.isDirectory();
    }

    private static boolean mayReplace(Shell shell) {
        return shell.traps().action(Traps.EXIT) == null
                && shell.traps().error() == null
                && !shell.process().signals().catchesAny()
                && givesUpProcess(shell);
    }

    private static boolean givesUpProcess(Shell shell) {
        VirtualProcess process = shell.process();
        return process.canExec()
                && !(process.lineage().isRoot() && process.system().isAttended());
    }

    /** Returns the exported variables. A shell that the command replaces no longer counts in {@code SHLVL}. */
    public static List<String> environment(Shell shell, boolean leavesLevel) {
        List<String> environment = Environment.export(shell);
        environment.removeIf(entry -> entry.startsWith("_="));
        for (int i = 0; leavesLevel && i < environment.size(); i++) {
            String entry = environment.get(i);
            if (entry.startsWith("SHLVL=")) {
                Long level = Values.parseInteger(entry.substring("SHLVL=".length()));
                environment.set(i, "SHLVL=" + (level == null ? 0 : Math.max(0, level - 1)));
            }
        }
        return environment;
    }

    /** Replaces the shell by a program, or throws why it cannot start. It never returns. */
    public static int replaceShell(Shell shell, Program program) {
        if (!givesUpProcess(shell)) {
            // A shell that is embedded, or that a tool reports on, waits for the program and then ends.
            int status = runChild(shell, program);
            shell.traps().set(Traps.EXIT, null);
            throw new ExitException(status);
        }
        if (!shell.isSubshell()) {
            History.save(shell);
        }
        try {
            patiently(shell, () -> {
                shell.process().exec(program);
                return program;
            });
        } catch (OsException e) {
            FreshShell.after(shell, program, e).accept(shell);
        }
        throw new ProcessReplaced();
    }

    private static int runChild(Shell shell, Program program) {
        Job job = new Job(shell, false);
        Command command = shell.command();
        // The redirections are the child's: `sleep 9 2>/dev/null` does not hide the report that it was killed.
        boolean redirected = command instanceof Command.Simple simple
                && !simple.redirections().isEmpty();
        if (redirected) {
            shell.process().descriptors().assignLatestToChild();
        }
        try {
            job.add(patiently(shell, () -> shell.process().spawn(program, job.group())), command);
        } catch (OsException e) {
            job.reclaimTerminal();
            return Subshell.run(shell, body(command, FreshShell.after(shell, program, e)));
        }
        if (redirected) {
            shell.process().descriptors().restoreLatest();
        }
        return Foreground.await(shell, job);
    }

    /** Starts a program. If there are no processes left it tries again, after ever longer pauses. */
    private static <T> T patiently(Shell shell, Supplier<T> start) {
        for (int seconds = 1; ; seconds *= 2) {
            try {
                return start.get();
            } catch (OsException e) {
                if (e.errno() != Errno.EAGAIN || seconds > LONGEST_RETRY_SECONDS) {
                    throw e;
                }
                shell.report("fork: retry: " + e.getMessage());
            }
            long deadline = Deadline.after(TimeUnit.SECONDS.toNanos(seconds));
            while (!Deadline.hasPassed(deadline)) {
                shell.process().signals().takeDefaultActions();
                shell.process().pause(deadline);
            }
        }
    }

    private static int notFound(Shell shell, String name, Object[] words) {
        ShellFunction handler = shell.function(NOT_FOUND_HANDLER);
        if (handler == null) {
            shell.report(
                    Quoting.printable(name, shell.encoding()) + ": command not found" + StrayCharacters.hint(name));
            return ExecFailure.NOT_FOUND;
        }
        return inChild(shell, child -> child.evaluator().call(child, handler, prepend(words, NOT_FOUND_HANDLER)));
    }

    /** Does work that bash does after it has forked for the current command, and returns its status. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int inChild(Shell shell, ToIntFunction<Shell> work) {
        return Subshell.run(shell, body(shell.command(), subshell -> {
            subshell.setSubshellLevel(shell.subshellLevel());
            subshell.setStatus(work.applyAsInt(subshell));
        }));
    }

    private static SubshellBody body(@Nullable Command command, Consumer<Shell> code) {
        return new SubshellBody(
                command != null ? command : new Command.Sequence(List.of(), List.of(), new Span(0, 0, 0)), code);
    }

    private static Object[] prepend(Object[] words, String... first) {
        Object[] all = Arrays.copyOf(first, first.length + words.length, Object[].class);
        System.arraycopy(words, 0, all, first.length, words.length);
        return all;
    }
}
