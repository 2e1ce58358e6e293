package org.trufflebash.interop;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.ControlFlowException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.api.Call;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** Runs a host's Java code in the place of a command, on the shell's own thread and without leaving its context. */
final class JavaCall {
    private static final ThreadLocal<@Nullable HostThread> RUNNING = new ThreadLocal<>();

    private JavaCall() {}

    /** The code of a filter or a hook. */
    interface Code<T> {
        @Nullable
        T run(Call call) throws IOException;
    }

    /** Tells whether the calling thread is inside such code of the given host. */
    static boolean isRunning(HostThread host) {
        return host.equals(RUNNING.get());
    }

    /** Runs other code of the host on top of such code, where it is free to use the shell. */
    static <T> T outside(Supplier<T> task) {
        HostThread outer = RUNNING.get();
        RUNNING.remove();
        try {
            return task.get();
        } finally {
            RUNNING.set(outer);
        }
    }

    /** Returns the code's result, or reports its failure and returns {@code failed}. */
    static <T> T make(HostedShell host, Shell shell, List<String> words, Code<T> code, T failed) {
        shell.process().system().flush();
        CommandCall call = new CommandCall(shell, words, ShellAccess.direct(shell));
        T result = null;
        String problem = "the host returned null";
        host.thread().expectJavaCommands();
        HostThread outer = RUNNING.get();
        RUNNING.set(host.thread());
        try {
            result = code.run(call);
        } catch (AbstractTruffleException | ControlFlowException unwinding) {
            throw unwinding;
        } catch (IOException | RuntimeException e) {
            problem = Objects.requireNonNullElse(e.getMessage(), e.toString());
        } finally {
            RUNNING.set(outer);
            call.end();
        }
        // A failure that an interruption or a signal has caused needs no message.
        Checkpoint.pass();
        shell.process().signals().takeDefaultActions();
        if (result == null) {
            shell.report(words.getFirst() + ": " + Text.fromUnicode(problem));
            return failed;
        }
        return result;
    }
}
