package org.trufflebash.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.ExecFailure;
import org.trufflebash.nodes.CodeOrigin;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.FunctionBody;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Parser;

/** The body of every function that the host has bound. It finds the host's by name, so shared code holds on to none. */
final class HostFunctionBody implements FunctionBody {
    private final ShellLanguage<?> language;
    private final Supplier<HostedShell> current;
    private @Nullable CallTarget target;

    HostFunctionBody(ShellLanguage<?> language, Supplier<HostedShell> current) {
        this.language = language;
        this.current = current;
    }

    /** Returns what {@code declare -f} shows. Should it be exported, it fails in the process that has no host. */
    @Override
    public Command syntax() {
        return Objects.requireNonNull(new Parser("{ ! : host function; }", 0, 1).next(CodeOrigin.LOOK_AHEAD));
    }

    @Override
    public int line() {
        return 0;
    }

    @Override
    @TruffleBoundary
    public synchronized CallTarget target() {
        if (target == null) {
            target = new Root().getCallTarget();
        }
        return target;
    }

    private final class Root extends RootNode {
        Root() {
            super(language);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object[] arguments = frame.getArguments();
            return call((Shell) arguments[0], (ShellFunction) arguments[1], (Object[]) arguments[2]);
        }

        @TruffleBoundary
        private int call(Shell shell, ShellFunction function, Object[] words) {
            HostedShell host = current.get();
            HostFunction callee = host.hostFunction(function.name());
            int status = callee != null ? callee.run(host, shell, texts(function, words)) : expired(shell, function);
            shell.setStatus(status);
            return status;
        }

        private static List<String> texts(ShellFunction function, Object[] words) {
            List<String> texts = Values.texts(words, 0);
            texts.set(0, function.name());
            return texts;
        }

        /** A job can outlive the call that was given a function as an argument. */
        private static int expired(Shell shell, ShellFunction function) {
            shell.report(function.name() + ": the host has taken this function back");
            return ExecFailure.NOT_FOUND;
        }

        @Override
        public boolean isInternal() {
            return true;
        }
    }
}
