package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import org.trufflebash.exec.FunctionSubstitution;
import org.trufflebash.limits.Quota;
import org.trufflebash.os.file.CountedOutput;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.syntax.Printer;
import org.trufflebash.text.Text;

/** A function for a host to call. It runs in the shell itself, and returns what it printed. */
@ExportLibrary(InteropLibrary.class)
final class FunctionValue implements TruffleObject {
    private final HostedShell host;
    private final ShellFunction function;

    private record Result(int status, String output, List<FailureTrace.Site> stack) {}

    FunctionValue(HostedShell host, ShellFunction function) {
        this.host = host;
        this.function = function;
    }

    static RootNode rootOf(ShellFunction function) {
        return ((RootCallTarget) function.body().target()).getRootNode();
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(Object[] arguments) throws UnsupportedTypeException {
        Arguments words = new Arguments(host, function.name(), arguments, 0);
        Result result = host.apply(shell -> call(shell, words));
        String output = Text.toUnicode(result.output);
        if (result.status != 0) {
            FunctionFailure.raise(host.language(), getExecutableName(), result.status, output, result.stack);
        }
        return output;
    }

    private Result call(Shell shell, Arguments arguments) {
        FunctionSubstitution substitution = FunctionSubstitution.begin(shell, false);
        Quota quota = shell.process().system().quota();
        if (quota.limitsOutput()) {
            OpenFile capture = shell.process().descriptors().get(Shell.STDOUT);
            capture.retain();
            shell.process().descriptors().put(Shell.STDOUT, CountedOutput.of(capture, quota));
        }
        int status;
        try {
            status = HostedShell.contain(
                    shell,
                    () -> arguments.use(
                            shell,
                            words -> host.thread()
                                    .runCode(shell, () -> shell.evaluator().call(shell, function, words))));
        } finally {
            substitution.end();
        }
        List<FailureTrace.Site> stack = status == 0 ? List.of() : FailureTrace.take(shell);
        // This waits for the jobs that share the output, which a signal or the host can cut short.
        StringBuilder output = new StringBuilder(0);
        int finalStatus = HostedShell.contain(shell, () -> {
            output.append(substitution.value());
            return status;
        });
        return new Result(finalStatus, output.toString(), stack);
    }

    @ExportMessage
    boolean hasExecutableName() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    String getExecutableName() {
        return Text.toUnicode(function.name());
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return Text.toUnicode(Printer.function(function.name(), function.body().syntax(), false));
    }
}
