package org.trufflebash.launcher;

import com.oracle.truffle.runtime.OptimizedCallTarget;
import com.oracle.truffle.runtime.OptimizedTruffleRuntime;
import com.oracle.truffle.runtime.OptimizedTruffleRuntimeListener;
import java.util.concurrent.CountDownLatch;

/**
 * Keeps Graal from starting until there is something to compile. Truffle starts it with the first call target, and in a
 * new JVM that takes over a second of a processor, and of the queue in which the interpreter waits for HotSpot.
 */
final class CompilerGate implements OptimizedTruffleRuntimeListener {
    private final CountDownLatch wanted = new CountDownLatch(1);

    private CompilerGate() {}

    /**
     * Runs the action that makes the first call target, then the other, and returns once Graal is needed. Its start waits
     * for the runtime's lock, which this thread holds until then.
     */
    static void holdAfter(Runnable firstTarget, Runnable next) throws InterruptedException {
        OptimizedTruffleRuntime runtime = OptimizedTruffleRuntime.getRuntime();
        CompilerGate gate = new CompilerGate();
        synchronized (runtime) {
            firstTarget.run();
            runtime.addListener(gate);
            next.run();
            gate.wanted.await();
        }
        runtime.removeListener(gate);
    }

    @Override
    public void onCompilationQueued(OptimizedCallTarget target, int tier) {
        wanted.countDown();
    }
}
