package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** Runs host code as a command, and turns what it returns or throws into output and a status. */
final class HostCommand {
    /** Code that runs in the host's context. */
    interface Task {
        Object run() throws InteropException, IOException;
    }

    /** What came of a task. There is a value unless it failed, with the message and status given. */
    record Outcome(@Nullable Foreign value, boolean isBoolean, String message, int status) {
        boolean isTrue() {
            return isBoolean && new Foreign.Scalar("true").equals(value);
        }
    }

    private final HostedShell host;
    private final Shell shell;
    private final String name;

    /** {@code name} is what errors are blamed on. */
    HostCommand(HostedShell host, Shell shell, String name) {
        this.host = host;
        this.shell = shell;
        this.name = name;
    }

    /** Runs a task and prints its result: a line for a scalar or for each element. A boolean is only the status. */
    int print(Task task) {
        Outcome outcome = run(task);
        if (outcome.isBoolean) {
            return outcome.isTrue() ? 0 : 1;
        }
        StringBuilder lines = new StringBuilder();
        switch (outcome.value) {
            case Foreign.Scalar(Object value) -> lines.append(value).append('\n');
            case Foreign.Items(List<Object> values) ->
                values.forEach(value -> lines.append(value).append('\n'));
            case Foreign.Table(Map<String, Object> entries) ->
                entries.forEach((key, value) ->
                        lines.append(key).append('=').append(value).append('\n'));
            case null, default -> {}
        }
        try {
            shell.process().write(Shell.STDOUT, lines.toString());
        } catch (OsException e) {
            shell.report(name + ": write error: " + e.getMessage());
            return 1;
        }
        return outcome.status;
    }

    /** Calls a function with the command as an object, which has its streams. */
    Outcome runWithStreams(Object function, List<String> words) {
        return run(() -> {
            CommandCall call = new CommandCall(shell, words, host);
            try {
                return InteropLibrary.getUncached().execute(function, call.asObject(host.env()));
            } finally {
                call.end();
            }
        });
    }

    /** Runs a task, and reports its failure if it fails. */
    Outcome run(Task task) {
        shell.process().system().flush();
        Outcome outcome = host.thread().callHost(shell, () -> attempt(task));
        shell.process().signals().takeDefaultActions();
        if (!outcome.message.isEmpty()) {
            shell.report(name + ": " + Text.fromUnicode(outcome.message));
        }
        return outcome;
    }

    private Outcome attempt(Task task) {
        try {
            Object result = task.run();
            return new Outcome(
                    Foreign.of(host.env(), result), InteropLibrary.getUncached().isBoolean(result), "", 0);
        } catch (FunctionFailure e) {
            return new Outcome(null, false, "", e.status());
        } catch (AbstractTruffleException e) {
            return outcomeOf(e);
        } catch (InteropException | IOException e) {
            return new Outcome(null, false, String.valueOf(e.getMessage()), 1);
        }
    }

    private static Outcome outcomeOf(AbstractTruffleException thrown) {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            return switch (interop.getExceptionType(thrown)) {
                case INTERRUPT -> throw thrown;
                case EXIT ->
                    new Outcome(null, false, "", Byte.toUnsignedInt((byte) interop.getExceptionExitStatus(thrown)));
                default -> new Outcome(null, false, Objects.requireNonNullElse(thrown.getMessage(), "failed"), 1);
            };
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
