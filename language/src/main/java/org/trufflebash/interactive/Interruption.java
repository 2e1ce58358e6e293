package org.trufflebash.interactive;

import java.util.Objects;
import org.trufflebash.os.Signal;
import org.trufflebash.os.process.Signals;

/** While this is open, a caught signal or a change of the window's size ends a read, before any trap has run. */
final class Interruption implements Signals.Listener, AutoCloseable {
    /** Ends the read. */
    static final class Signalled extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Signalled() {
            super(null, null, false, false);
        }
    }

    private final Signals signals;
    private final Signals.Listener traps;
    private final boolean borrowsWindowSignal;

    Interruption(Signals signals) {
        this.signals = signals;
        this.traps = Objects.requireNonNull(signals.listener());
        borrowsWindowSignal = !signals.catches(Signal.WINCH) && (signals.ignored() & Signal.bit(Signal.WINCH)) == 0;
        signals.setListener(this);
        if (borrowsWindowSignal) {
            signals.set(Signal.WINCH, Signals.Disposition.CATCH);
        }
    }

    @Override
    public void signalPending() {
        traps.signalPending();
    }

    @Override
    public boolean catchesEndingSignals() {
        return traps.catchesEndingSignals();
    }

    @Override
    public void handleSignals() {
        throw new Signalled();
    }

    @Override
    public void close() {
        if (borrowsWindowSignal) {
            signals.set(Signal.WINCH, Signals.Disposition.DEFAULT);
        }
        signals.setListener(traps);
    }
}
