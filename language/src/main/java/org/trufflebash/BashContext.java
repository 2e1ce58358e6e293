package org.trufflebash;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.InstrumentInfo;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.nodes.Node;
import org.graalvm.polyglot.SandboxPolicy;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Embedder;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.interop.HostedShell;
import org.trufflebash.interop.LimitExceeded;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Startup;
import org.trufflebash.os.front.Front;
import org.trufflebash.os.process.Occupancy;
import org.trufflebash.os.process.OperatingSystem;
import org.trufflebash.session.OwnShell;
import org.trufflebash.session.Session;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** What a polyglot context has of bash: a whole invocation or a hosted shell, made when it is first needed. */
public final class BashContext {
    private static final ContextReference<BashContext> REFERENCE = ContextReference.create(BashLanguage.class);

    private final BashLanguage language;
    private final Env env;
    private @Nullable OperatingSystem system;
    private volatile @Nullable HostedShell hosted;

    /** Whether this is the context that a hosted shell runs in, and not the host's. */
    private boolean inner;

    BashContext(BashLanguage language, Env env) {
        this.language = language;
        this.env = env;
    }

    static BashContext get(@Nullable Node node) {
        return REFERENCE.get(node);
    }

    /** Runs a whole invocation, and returns its status, or minus the signal that ended it. */
    @TruffleBoundary
    int runMain() {
        OperatingSystem started = system();
        Interpreter interpreter = language.interpreter();
        Shell shell = new Shell(interpreter.symbols(), interpreter, started.root());

        Occupancy occupancy = new Occupancy(started.root());
        Checkpoint.Slot slot = Checkpoint.slot();
        Checkpoint.Watcher outer = occupancy.begin(slot);
        WaitStatus status;
        try {
            status = Lifecycle.runToExit(shell, () -> invoke(shell, started));
        } finally {
            occupancy.end(slot, outer);
        }
        LimitExceeded.check(started.quota());
        return status.isKilled() ? -status.code() : status.code();
    }

    private void invoke(Shell shell, OperatingSystem started) {
        String ownShell = env.getOptions().get(BashLanguage.OWN_SHELL);
        Startup startup = started.startup();
        started.setAttended(env.getOptions().get(BashLanguage.ATTENDED));
        if (started.startsPrograms() && ownShell.isEmpty()) {
            Session.run(shell, startup.arguments());
            return;
        }
        Embedder embedder = ownShell.isEmpty() ? Session::run : new OwnShell(Text.fromUnicode(ownShell));
        shell.facets().get(Embedder.class, () -> embedder).invoke(shell, startup.arguments(), startup.environment());
    }

    boolean isDebugged() {
        InstrumentInfo instrument = env.getInstruments().get("debugger");
        // A sandbox policy forbids even asking the debugger.
        return instrument != null
                && env.getSandboxPolicy() == SandboxPolicy.TRUSTED
                && env.lookup(instrument, Debugger.class).getSessionCount() > 0;
    }

    boolean runsPrograms() {
        return env.getOptions().get(BashLanguage.PROGRAM);
    }

    /** Returns the top scope. Where shell code runs there is none, as each frame shows the variables of its subshell. */
    @Nullable
    Object bindings() {
        return inner || system != null ? null : hosted().bindings();
    }

    HostedShell hosted() {
        HostedShell shell = hosted;
        return shell != null ? shell : host();
    }

    void exit() {
        HostedShell shell = hosted;
        if (shell != null && !inner) {
            shell.exit();
        }
    }

    void close() {
        HostedShell shell = hosted;
        if (shell != null) {
            shell.close();
        }
        if (system != null) {
            system.close();
        }
    }

    private synchronized HostedShell host() {
        HostedShell shell = hosted;
        if (shell == null) {
            TruffleContext context = env.newInnerContextBuilder(BashLanguage.ID)
                    .initializeCreatorContext(true)
                    .build();
            Object previous = context.enter(null);
            BashContext guest = get(null);
            context.leave(null, previous);
            boolean interop = env.isPolyglotEvalAllowed(null) || env.isPolyglotBindingsAccessAllowed();
            shell = new HostedShell(
                    language, env, context, () -> guest.language.hostedCode(interop), LimitOptions.budget(env));
            guest.inner = true;
            guest.hosted = shell;
            hosted = shell;
        }
        return shell;
    }

    private OperatingSystem system() {
        if (system == null) {
            int front = env.getOptions().get(BashLanguage.FRONT);
            system = OperatingSystem.start(
                    env, env.getContext(), front < 0 ? null : Front.connect(front), LimitOptions.budget(env));
        }
        return system;
    }
}
