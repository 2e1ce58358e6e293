package org.trufflebash.interop;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.source.Source;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Embedder;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.expand.GlobIgnore;
import org.trufflebash.limits.Budget;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.limits.Quota;
import org.trufflebash.nodes.ShellLanguage;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.Occupancy;
import org.trufflebash.os.process.OperatingSystem;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Environment;
import org.trufflebash.state.variable.Variables;
import org.trufflebash.text.Text;

/**
 * The shell that lasts as long as a host's context. It runs in an inner context, because its pipelines and jobs need
 * threads, which a language such as JavaScript forbids in the context that it shares with bash.
 */
public final class HostedShell implements ShellAccess {
    /** The host's strings are Unicode, and <code>${#s}</code> should count their characters. */
    static final String LOCALE = "C.UTF-8";

    private final ShellLanguage<?> language;
    private final Env env;
    private final TruffleContext inner;
    private final Supplier<HostedCode> latestCode;
    private final Budget budget;
    private final HostThread thread;
    private final HostEmbedder embedder = new HostEmbedder(this);
    private final StatementDebt debt;
    private final Map<String, HostFunction> hostFunctions = new ConcurrentHashMap<>();
    private volatile HostedCode code;
    private @Nullable Shell root;
    private @Nullable Occupancy occupancy;
    private boolean awaitsJobs;

    /** The language and environment are those of the host's context, and the code is that of the inner one. */
    public HostedShell(
            ShellLanguage<?> language, Env env, TruffleContext inner, Supplier<HostedCode> latestCode, Budget budget) {
        this.language = language;
        this.env = env;
        this.inner = inner;
        this.latestCode = latestCode;
        this.budget = budget;
        code = latestCode.get();
        thread = new HostThread(env, inner);
        debt = new StatementDebt(thread);
    }

    /**
     * Runs a source, and returns its status. A file runs as under {@code source}, unless it is the {@code program}.
     *
     * @param prompt whether the source is a line at a launcher's prompt, which {@code exit} leaves
     */
    public int evaluate(Source source, boolean program, boolean prompt) {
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
                boolean[] exited = {false};
                int status = contain(shell, () -> {
                    try {
                        return run(shell, source);
                    } catch (ExitException exit) {
                        exited[0] = true;
                        throw exit;
                    }
                });
                if (prompt && exited[0]) {
                    throw new ProgramExit(status);
                }
                return status;
            } finally {
                shell.setFrame(caller);
            }
        });
    }

    int run(Shell shell, Source source) {
        return thread.runCode(shell, () -> code.interpreter().run(shell, source));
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
                // The subshell that called the host has yet to be killed.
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
        } catch (OutOfMemoryError exhausted) {
            status = Lifecycle.outOfMemory(shell).exitStatus();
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
        return thread.enterShell(caller -> caller != null ? action.apply(caller) : applyToRoot(action));
    }

    private <T> T applyToRoot(Function<Shell, T> action) {
        Shell shell = root();
        Quota quota = shell.process().system().quota();
        quota.renewOutput();
        Occupancy current = Objects.requireNonNull(occupancy);
        Checkpoint.Slot slot = Checkpoint.slot();
        Checkpoint.Watcher outer = current.begin(slot);
        T result;
        try {
            result = action.apply(shell);
        } catch (ProcessKilled killed) {
            enforce(quota);
            throw killed;
        } finally {
            current.end(slot, outer);
        }
        debt.reportAll();
        enforce(quota);
        return result;
    }

    /** A shell that has passed a limit is given up, with all its memory and threads. */
    private void enforce(Quota quota) {
        if (quota.breach() != null) {
            close();
            LimitExceeded.check(quota);
        }
    }

    /** Returns the variables and functions. */
    public Object bindings() {
        return Scope.ofHost(this);
    }

    /** Returns all functions, for a later look at which are new. */
    public List<ShellFunction> functions() {
        return apply(shell -> shell.commands().functions());
    }

    /** Returns the names of the functions that scripts have defined since there were the given ones. */
    public List<String> definedSince(List<ShellFunction> before) {
        Set<ShellFunction> old = Collections.newSetFromMap(new IdentityHashMap<>());
        old.addAll(before);
        return functions().stream()
                .filter(function -> !old.contains(function) && !(function.body() instanceof HostFunctionBody))
                .map(ShellFunction::name)
                .toList();
    }

    /** Returns what evaluating a source that defines functions gives: its status, with those functions on it. */
    public Object definitions(int status, List<String> names) {
        return apply(shell -> {
            Map<String, FunctionValue> functions = new LinkedHashMap<>();
            for (String name : names) {
                ShellFunction function = shell.function(name);
                if (function != null) {
                    functions.remove(Text.toUnicode(name));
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
                Occupancy.during(shell.process(), () -> Lifecycle.conclude(shell, null));
                if (awaitsJobs) {
                    shell.process().system().awaitJobs();
                }
                return shell;
            });
            close();
        }
    }

    /** Is {@link #exit} for a host that may be inside one of its own commands, where it cannot be. */
    void end() {
        if (thread.enterShell(Objects::isNull)) {
            exit();
        }
    }

    /** Stops whatever still runs, and frees everything. */
    public void close() {
        Shell shell = root;
        root = null;
        occupancy = null;
        if (shell != null) {
            shell.process().system().close();
        }
    }

    /** Makes a function of the host a command. */
    void define(Shell shell, String name, HostFunction function) {
        Symbol symbol = shell.symbols().command(name);
        hostFunctions.put(name, function);
        if (function instanceof HostFunction.Streaming) {
            thread.dedicate();
        }
        shell.commands().setFunction(symbol, new ShellFunction(symbol, code.hostFunction(), "host", 0));
    }

    void defineAll(Shell shell) {
        hostFunctions.forEach((name, function) -> define(shell, name, function));
    }

    boolean defines(String name) {
        return hostFunctions.containsKey(name);
    }

    void undefine(Shell shell, String name) {
        hostFunctions.remove(name);
        shell.commands().setFunction(shell.symbols().command(name), null);
    }

    @Nullable
    HostFunction hostFunction(String name) {
        return hostFunctions.get(name);
    }

    HostEmbedder embedder() {
        return embedder;
    }

    /** Returns a function as the host sees it, which for one of its own is the original. */
    Object valueOf(ShellFunction function) {
        HostFunction own = function.body() instanceof HostFunctionBody ? hostFunction(function.name()) : null;
        return own instanceof HostFunction.Plain ? own.value() : new FunctionValue(this, function);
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
        if (shell != null) {
            // A job may have passed a limit since the last call.
            enforce(shell.process().system().quota());
        }
        if (shell == null || shell.process().hasEnded()) {
            close();
            shell = start();
            root = shell;
            occupancy = new Occupancy(shell.process());
        }
        return shell;
    }

    /**
     * Truffle can deadlock when a statement limit is hit on a thread that is only in an inner context. So while
     * statements are counted, a subshell's thread enters the host's context too, unless a language there forbids it.
     * Then the host's thread counts for it.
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
            code.deferStatements(debt, task);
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
        code = latestCode.get();
        OperatingSystem system = OperatingSystem.start(env, inner, null, budget);
        system.threads().surround(this::runSubshell);
        Shell shell = new Shell(code.interpreter().symbols(), code.interpreter(), system.root());
        Lifecycle.attach(shell);
        Environment.initialize(shell, system.startup().environment());
        GlobIgnore.distrustInheritedPatterns(shell);
        Variables variables = shell.variables();
        variables.set("BASH", shell.name());
        if (variables.get("LANG") == null) {
            variables.set("LANG", LOCALE);
        }
        shell.facets().get(Embedder.class, () -> embedder);
        defineAll(shell);
        if (env.getApplicationArguments().length > 0) {
            shell.setParameters(Parameters.of(system.startup().arguments()));
        }
        return shell;
    }
}
