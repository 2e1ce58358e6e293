package org.trufflebash.os.polyglot;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.io.TruffleProcessBuilder;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.graalvm.polyglot.io.ProcessHandler;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.EmbeddedControl;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.Program;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.StreamInput;
import org.trufflebash.text.Text;

/** Starts commands through the host's process handler. A script can signal those, and nothing else. */
final class PolyglotProcesses extends EmbeddedControl implements RealProcess {
    private static final int MAGIC_BYTES = 4;

    /** The host does not tell the real pids, so commands get numbers that neither the kernel nor a subshell has. */
    private static final int FIRST_PID = 1 << 30;

    private final Env env;
    private final Threads threads;
    private final int pid;
    private final Map<Integer, PipedCommand> children = new ConcurrentHashMap<>();

    /** The group of each command that has joined that of an earlier one, by pid. */
    private final Map<Integer, Integer> groups = new ConcurrentHashMap<>();

    private final AtomicInteger lastPid = new AtomicInteger(FIRST_PID);

    PolyglotProcesses(Env env, Threads threads, int pid) {
        this.env = env;
        this.threads = threads;
        this.pid = pid;
    }

    @Override
    public int pid() {
        return pid;
    }

    @Override
    public boolean canExec() {
        return false;
    }

    @Override
    public int spawn(Launch launch, Consumer<WaitStatus> listener) {
        if (!env.isCreateProcessAllowed()) {
            throw new OsException(Errno.EACCES);
        }
        PolyglotDirectory directory = (PolyglotDirectory) launch.directory();
        OpenFile out = launch.files().get(1);
        OpenFile err = launch.files().get(2);
        boolean merged = out != null && out.equals(err);
        boolean inherits = launch.files().get(0) instanceof StreamInput input && input.isUntouched(System.in);
        Process process = HostCall.make(() -> builder(launch.program(), directory)
                .redirectInput(inherits ? ProcessHandler.Redirect.INHERIT : ProcessHandler.Redirect.PIPE)
                .redirectErrorStream(merged)
                .start());
        PipedCommand command = new PipedCommand(process, threads);
        int child = lastPid.incrementAndGet();
        children.put(child, command);
        if (launch.processGroup() >= FIRST_PID) {
            groups.put(child, launch.processGroup());
        }
        command.connectInput(inherits ? null : launch.files().get(0));
        command.connectOutput(process.getInputStream(), out);
        command.connectOutput(process.getErrorStream(), merged ? null : err);
        threads.startHelper(blocker -> {
            WaitStatus status = command.await();
            children.remove(child);
            groups.remove(child);
            directory.changes().incrementAndGet();
            listener.accept(status);
        });
        return child;
    }

    private TruffleProcessBuilder builder(Program program, PolyglotDirectory directory) {
        List<String> words = new ArrayList<>();
        for (String argument : program.arguments()) {
            words.add(Text.toUnicode(argument));
        }
        boolean seesFiles = env.isFileIOAllowed();
        words.set(0, Text.toUnicode(seesFiles ? directory.absolute(program.path()) : program.path()));
        TruffleProcessBuilder builder = env.newProcessBuilder().command(words).clearEnvironment(true);
        for (String entry : program.environment()) {
            int equals = entry.indexOf('=');
            builder.environment(
                    Text.toUnicode(entry.substring(0, equals)), Text.toUnicode(entry.substring(equals + 1)));
        }
        if (seesFiles) {
            refusePlainScript(directory, program.path());
        }
        return builder.directory(directory.file(directory.path()));
    }

    /** Java would hand a file without {@code #!} to {@code /bin/sh}, and it is this shell's to run. */
    private static void refusePlainScript(PolyglotDirectory directory, String path) {
        String magic = HostCall.orElse(
                () -> {
                    try (InputStream in = directory.file(path).newInputStream()) {
                        return Text.fromBytes(in.readNBytes(MAGIC_BYTES));
                    }
                },
                "#!");
        if (!magic.startsWith("#!") && !magic.equals("\177ELF")) {
            throw new OsException(directory.access(path, Access.EXECUTE) ? Errno.ENOEXEC : Errno.EACCES);
        }
    }

    @Override
    public void kill(int target, int signal) {
        PipedCommand command = children.get(Math.abs(target));
        if (command == null) {
            throw new OsException(target > FIRST_PID ? Errno.ESRCH : Errno.EPERM);
        }
        command.signal(signal);
    }

    @Override
    public void killOwnGroup(int group, int signal) {
        if (group != pid) {
            boolean found = false;
            for (Map.Entry<Integer, PipedCommand> child : children.entrySet()) {
                if (groups.getOrDefault(child.getKey(), child.getKey()) == group) {
                    child.getValue().signal(signal);
                    found = true;
                }
            }
            if (!found) {
                throw new OsException(group > FIRST_PID ? Errno.ESRCH : Errno.EPERM);
            }
            return;
        }
        for (PipedCommand command : children.values()) {
            command.signal(signal);
        }
    }

    /** A context may not close while processes that it started are alive. */
    void close() {
        for (PipedCommand command : children.values()) {
            command.kill();
        }
    }

    @Override
    public CpuTimes childTimes() {
        return CpuTimes.ZERO;
    }
}
