package org.trufflebash.interop;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.source.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.expand.GlobIgnore;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.OperatingSystem;
import org.trufflebash.state.CallFrame;
import org.trufflebash.state.Environment;
import org.trufflebash.state.ExitException;
import org.trufflebash.state.Parameters;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellError;
import org.trufflebash.state.ShellFunction;
import org.trufflebash.state.Symbol;
import org.trufflebash.state.Variables;
import org.trufflebash.text.Text;

/**
 * The shell that lasts as long as a host's context. It runs in an inner context, because its pipelines and jobs need
 * threads, which a language such as JavaScript forbids in the context that it shares with bash.
 */
public final class HostedShell implements ShellAccess {
    private final ShellLanguage<?> language;
    private final Env env;
    private final TruffleContext inner;
    private final HostedCode code;
    private final HostThread thread;
    private final Map<String, Object> hostFunctions = new ConcurrentHashMap<>();
    private @Nullable Shell root;
    private boolean awaitsJobs;

    /** The language and environment are those of the host's context, and the code is that of the inner one. */
    public HostedShell(ShellLanguage<?> language, Env env, TruffleContext inner, HostedCode code) {
        this.language = language;
        this.env = env;
        this.inner = inner;
        this.code = code;
        thread = new HostThread(env, inner);
    }

    /** Runs a source, and returns its status. A file runs as under {@code source}, unless it is the {@code program}. */
    public int evaluate(Source source, boolean program) {
        awaitsJobs |= program;
        return apply(shell -> {
            CallFrame caller = shell.frame();
            if (source.getPath() != null) {
                String path = Text.fromUnicode(source.getPath());
                Object[] words = {path};
                shell.setFrame(
                        program
                                ? new CallFrame(caller, CallFrame.Kind.MAIN, "main", path, 0, words)
                                : new CallFrame(caller, CallFrame.Kind.SOURCE, "source", path, 0, words));
                shell.setName(program ? path : shell.name());
            }
            try {
                return contain(shell, () -> code.interpreter().run(shell, source));
            } finally {
                shell.setFrame(caller);
            }
        });
    }

    /** Runs shell code so that nothing it does to end the shell reaches the host, and returns its status. */
    static int contain(Shell shell, IntSupplier body) {
        OperatingSystem system = shell.process().system();
        int status;
        try {
            status = body.getAsInt();
        } catch (ExitException exit) {
            status = exit.status();
        } catch (ProcessKilled killed) {
            status = WaitStatus.SIGNALLED + killed.signal();
            if (shell.isSubshell()) {
                // The subshell that called the host is still to die.
                shell.process().signals().post(killed.signal());
            }
        } catch (ControlFlowException leftEarly) {
            status = shell.status();
        } catch (ShellError error) {
            shell.report(error.message());
            status = error.status();
        } catch (StackOverflowError overflow) {
            shell.report("maximum nesting level exceeded");
            status = 1;
        } catch (AbstractTruffleException interruption) {
            system.control().killOwnGroup(system.processGroup(), Signal.KILL);
            throw interruption;
        }
        shell.setStatus(status);
        system.flush();
        return status;
    }

    /** Gives the action the top-level shell, or inside a host function the shell or subshell that called it. */
    @Override
    public <T> T apply(Function<Shell, T> action) {
        return thread.enterShell(caller -> action.apply(caller != null ? caller : root()));
    }

    /** Returns the variables and functions. */
    public Object bindings() {
        return Scope.ofHost(this);
    }

    /** Returns what evaluating a source that defines functions gives: its status, with those functions on it. */
    public Object definitions(int status, List<String> names) {
        return apply(shell -> {
            Map<String, FunctionValue> functions = new LinkedHashMap<>();
            for (String name : names) {
                ShellFunction function = shell.function(name);
                if (function != null) {
                    functions.put(Text.toUnicode(name), new FunctionValue(this, function));
                }
            }
            return functions.isEmpty() ? (Object) status : new Definitions(status, functions);
        });
    }

    /** Ends the shell in order, with its EXIT trap. Its jobs end with it, unless it has run a whole program. */
    public void exit() {
        Shell shell = root;
        if (shell != null) {
            thread.enterShell(caller -> {
                Lifecycle.conclude(shell, null);
                if (awaitsJobs) {
                    shell.process().system().awaitJobs();
                }
                return shell;
            });
            close();
        }
    }

    /** Stops whatever still runs, and frees everything. */
    public void close() {
        Shell shell = root;
        root = null;
        if (shell != null) {
            shell.process().system().close();
        }
    }

    /** Makes a function of the host a command. */
    void define(Shell shell, String name, Object function) {
        Symbol symbol = shell.symbols().command(name);
        hostFunctions.put(name, function);
        shell.commands().setFunction(symbol, new ShellFunction(symbol, code.hostFunction(), "host", 0));
    }

    Object hostFunction(String name) {
        return Objects.requireNonNull(hostFunctions.get(name));
    }

    /** Returns a function as the host sees it, which for one of its own is the original. */
    Object valueOf(ShellFunction function) {
        return function.body() instanceof HostFunctionBody
                ? hostFunction(function.name())
                : new FunctionValue(this, function);
    }

    ShellLanguage<?> language() {
        return language;
    }

    Env env() {
        return env;
    }

    HostThread thread() {
        return thread;
    }

    /** A signal can end the shell's process for good, and then a new shell takes its place. */
    private Shell root() {
        Shell shell = root;
        if (shell == null || shell.process().hasEnded()) {
            close();
            shell = start();
            root = shell;
        }
        return shell;
    }

    /**
     * Truffle can deadlock when a statement limit is hit on a thread that is only in an inner context. So while
     * statements are counted, a subshell's thread enters the host's context too, unless a language there forbids it.
     */
    private void runSubshell(Runnable task) {
        if (!code.areStatementsWatched()) {
            task.run();
            return;
        }
        Object outside;
        try {
            outside = env.getContext().enter(null);
        } catch (IllegalStateException singleThreaded) {
            task.run();
            return;
        }
        try {
            Object between = inner.enter(null);
            try {
                task.run();
            } finally {
                inner.leave(null, between);
            }
        } finally {
            env.getContext().leave(null, outside);
        }
    }

    private Shell start() {
        OperatingSystem system = OperatingSystem.start(env, inner, null);
        system.threads().surround(this::runSubshell);
        Shell shell = new Shell(code.interpreter().symbols(), code.interpreter(), system.root());
        Lifecycle.attach(shell);
        Environment.initialize(shell, system.startup().environment());
        GlobIgnore.distrustInheritedPatterns(shell);
        Variables variables = shell.variables();
        variables.set("BASH", shell.name());
        // The host's strings are Unicode, and `${#s}` should count their characters.
        if (variables.get("LANG") == null) {
            variables.set("LANG", "C.UTF-8");
        }
        if (env.getApplicationArguments().length > 0) {
            shell.setParameters(Parameters.of(system.startup().arguments()));
        }
        return shell;
    }
}
