package org.trufflebash.builtins.io;

import java.util.Objects;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.process.Signals;
import org.trufflebash.state.error.ShellError;

/** Makes a trapped signal end {@code read}, as in POSIX mode. Otherwise the read goes on after the trap. */
final class InterruptibleSource implements InputLine.Source, Signals.Listener {
    private static final int SIGNAL_STATUS = 128;

    private final InputLine.Source source;
    private final Signals signals;
    private final Signals.Listener traps;

    InterruptibleSource(InputLine.Source source, Signals signals) {
        this.source = source;
        this.signals = signals;
        this.traps = Objects.requireNonNull(signals.listener());
    }

    @Override
    public ReadResult read(int delimiter, int limit, StringBuilder into) {
        signals.setListener(this);
        try {
            return source.read(delimiter, limit, into);
        } finally {
            signals.setListener(traps);
        }
    }

    @Override
    public void signalPending() {
        traps.signalPending();
    }

    @Override
    public void handleSignals() {
        int signal = Long.numberOfTrailingZeros(signals.pendingCaught()) + 1;
        signals.setListener(traps);
        traps.handleSignals();
        throw new ShellError(ShellError.Kind.BUILTIN, "", SIGNAL_STATUS + signal);
    }
}
