package org.trufflebash.state;

import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Command;

/** The actions of the traps that commands themselves set off. An empty action is set, but does nothing. */
public final class Traps {
    private @Nullable String debug;
    private @Nullable String error;
    private @Nullable String onReturn;
    private @Nullable Command interrupted;

    Traps forSubshell(Options options) {
        Traps inherited = new Traps();
        if (options.isOn(Option.FUNCTRACE)) {
            inherited.debug = debug;
            inherited.onReturn = onReturn;
        }
        if (options.isOn(Option.ERRTRACE)) {
            inherited.error = error;
        }
        return inherited;
    }

    public @Nullable String debug() {
        return debug;
    }

    public void setDebug(@Nullable String action) {
        debug = action;
    }

    public @Nullable String error() {
        return error;
    }

    public void setError(@Nullable String action) {
        error = action;
    }

    public @Nullable String onReturn() {
        return onReturn;
    }

    public void setOnReturn(@Nullable String action) {
        onReturn = action;
    }

    /** Returns the command that was current when the running trap began, or null outside traps. */
    public @Nullable Command interrupted() {
        return interrupted;
    }

    public void setInterrupted(@Nullable Command command) {
        interrupted = command;
    }
}
