package org.trufflebash;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.nodes.run.Interpreter;
import org.trufflebash.os.OperatingSystem;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.front.Front;
import org.trufflebash.session.Session;
import org.trufflebash.state.Shell;

/** A polyglot context's operating system and shell, both made when they are first needed. */
public final class BashContext {
    private static final ContextReference<BashContext> REFERENCE = ContextReference.create(BashLanguage.class);

    private final Env env;
    private final Interpreter interpreter;
    private @Nullable OperatingSystem system;

    BashContext(Env env, Interpreter interpreter) {
        this.env = env;
        this.interpreter = interpreter;
    }

    static BashContext get(Node node) {
        return REFERENCE.get(node);
    }

    /** Runs a whole invocation, and returns its status, or minus the signal that ended it. */
    @TruffleBoundary
    int runMain() {
        OperatingSystem started = system();
        Shell shell = new Shell(interpreter.symbols(), interpreter, started.root());
        WaitStatus status = Lifecycle.runToExit(
                shell, () -> Session.run(shell, started.startup().arguments()));
        return status.isKilled() ? -status.code() : status.code();
    }

    void close() {
        if (system != null) {
            system.close();
        }
    }

    private OperatingSystem system() {
        if (system == null) {
            int front = env.getOptions().get(BashLanguage.FRONT);
            system = OperatingSystem.start(env, front < 0 ? null : Front.connect(front));
        }
        return system;
    }
}
