package org.trufflebash.state;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Signal;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.option.Options;
import org.trufflebash.syntax.Command;

/**
 * The actions of a shell's traps. An empty action is set, but does nothing. A subshell runs none of its parent's signal
 * traps, but lists them until it sets one of its own, so that {@code saved=$(trap)} works.
 */
public final class Traps {
    public static final int EXIT = 0;
    public static final int DEBUG = Signal.MAX + 1;
    public static final int ERR = Signal.MAX + 2;
    public static final int RETURN = Signal.MAX + 3;
    public static final int COUNT = Signal.MAX + 4;

    private static final @Nullable String[] NONE = new String[COUNT];

    private static final Feature DEBUGGING = new Feature();
    private static final Feature ON_ERROR = new Feature();
    private static final Feature ON_RETURN = new Feature();

    /** The actions by number, in an array that is shared with subshells and so is replaced, never changed. */
    private @Nullable String[] actions = NONE;

    private boolean onlyListed;
    private long ignoredAtStart;
    private @Nullable String debug;
    private @Nullable String error;
    private @Nullable String onReturn;
    private @Nullable Command interrupted;
    private int statusBefore;
    private int depth;
    private int innermost = -1;
    private long queued;
    private boolean[] running = {};

    Traps forSubshell(Options options) {
        Traps inherited = new Traps();
        inherited.actions = actions;
        inherited.onlyListed = true;
        inherited.ignoredAtStart = ignoredAtStart;
        inherited.interrupted = interrupted;
        // The running flags are inherited, or `trap '(false)' ERR` would recurse under errtrace.
        inherited.running = running;
        if (running.length != 0) {
            inherited.running = running.clone();
            inherited.running[EXIT] = false;
        }
        if (options.isOn(Option.FUNCTRACE)) {
            inherited.debug = debug;
            inherited.onReturn = onReturn;
        }
        if (options.isOn(Option.ERRTRACE)) {
            inherited.error = error;
        }
        return inherited;
    }

    /** Returns the action that runs for a signal or one of the other conditions. */
    public @Nullable String action(int condition) {
        return switch (condition) {
            case DEBUG -> debug;
            case ERR -> error;
            case RETURN -> onReturn;
            default -> onlyListed ? null : actions[condition];
        };
    }

    /** Returns the action that {@code trap -p} shows. */
    public @Nullable String listed(int condition) {
        if (isIgnoredForGood(condition)) {
            return "";
        }
        String active = action(condition);
        return active == null && onlyListed ? actions[condition] : active;
    }

    /** Sets an action, or with null removes it. */
    public void set(int condition, @Nullable String action) {
        if (condition > Signal.MAX) {
            (condition == DEBUG ? DEBUGGING : condition == ERR ? ON_ERROR : ON_RETURN).noteUse();
        }
        actions = actions.clone();
        for (int i = 0; onlyListed && i < COUNT; i++) {
            actions[i] = "".equals(actions[i]) ? "" : null;
        }
        onlyListed = false;
        actions[condition] = action;
        activate(condition, action);
    }

    /** Tells whether a signal was ignored when the shell started, so that no trap can change it. */
    public boolean isIgnoredForGood(int condition) {
        return condition != EXIT && condition <= Signal.MAX && (ignoredAtStart & Signal.bit(condition)) != 0;
    }

    public void setIgnoredAtStart(long signals) {
        ignoredAtStart = signals;
    }

    public boolean isRunning(int condition) {
        return running.length != 0 && running[condition];
    }

    public void setRunning(int condition, boolean on) {
        if (running.length == 0) {
            running = new boolean[COUNT];
        }
        running[condition] = on;
    }

    /** Switches off the DEBUG, ERR or RETURN trap for code that does not inherit it, and returns its action. */
    public @Nullable String suspend(int condition) {
        String action = action(condition);
        activate(condition, null);
        return action;
    }

    /** Ends a {@link #suspend}. A trap that was set in between outlasts it. */
    public void resume(int condition, @Nullable String suspended) {
        if (action(condition) == null) {
            activate(condition, suspended);
        }
    }

    private void activate(int condition, @Nullable String action) {
        switch (condition) {
            case DEBUG -> debug = action;
            case ERR -> error = action;
            case RETURN -> onReturn = action;
            default -> {}
        }
    }

    public @Nullable String debug() {
        return CompilerDirectives.inCompiledCode() && DEBUGGING.isRuledOut() ? null : debug;
    }

    public @Nullable String error() {
        return CompilerDirectives.inCompiledCode() && ON_ERROR.isRuledOut() ? null : error;
    }

    public @Nullable String onReturn() {
        return CompilerDirectives.inCompiledCode() && ON_RETURN.isRuledOut() ? null : onReturn;
    }

    /** Returns the command that was current when the running trap began, or null outside traps. */
    public @Nullable Command interrupted() {
        return interrupted;
    }

    public void setInterrupted(@Nullable Command command) {
        interrupted = command;
    }

    /** Returns the condition whose trap is running, or -1 outside traps. */
    public int innermost() {
        return innermost;
    }

    public void setInnermost(int condition) {
        innermost = condition;
    }

    /** Notes a signal that has been taken, and whose trap is to run. */
    public void enqueue(int signal) {
        queued |= Signal.bit(signal);
    }

    /** Removes and returns the lowest signal whose trap is to run, or 0. */
    public int dequeue() {
        int signal = queued == 0 ? 0 : Long.numberOfTrailingZeros(queued) + 1;
        queued &= queued - 1;
        return signal;
    }

    /** Returns {@code $?} as it was when the latest trap began. */
    public int statusBefore() {
        return statusBefore;
    }

    public void setStatusBefore(int status) {
        statusBefore = status;
    }

    /** Returns how many traps are running, one inside the other. */
    public int depth() {
        return depth;
    }

    public void setDepth(int depth) {
        this.depth = depth;
    }
}
