package org.trufflebash.os;

/** The state of a child: {@code code} is its exit status, or the signal that killed or stopped it. */
public record WaitStatus(Kind kind, int code, boolean coreDumped) {
    public static final WaitStatus RUNNING = new WaitStatus(Kind.RUNNING, 0, false);

    /** What {@code $?} adds to the number of the signal that killed or stopped a command. */
    public static final int SIGNALLED = 128;

    /** What last happened to the child. */
    public enum Kind {
        RUNNING,
        STOPPED,
        EXITED,
        KILLED
    }

    public static WaitStatus exited(int status) {
        return new WaitStatus(Kind.EXITED, status & 0xFF, false);
    }

    public static WaitStatus killed(int signal) {
        return new WaitStatus(Kind.KILLED, signal, false);
    }

    public static WaitStatus stopped(int signal) {
        return new WaitStatus(Kind.STOPPED, signal, false);
    }

    /** Decodes the status word of {@code waitpid}. */
    public static WaitStatus decode(int word) {
        if (word == 0xFFFF) {
            return RUNNING;
        }
        int signal = word & 0x7F;
        if (signal == 0) {
            return exited(word >> 8);
        }
        return signal == 0x7F ? stopped((word >> 8) & 0xFF) : new WaitStatus(Kind.KILLED, signal, (word & 0x80) != 0);
    }

    public boolean isRunning() {
        return kind == Kind.RUNNING;
    }

    public boolean isStopped() {
        return kind == Kind.STOPPED;
    }

    public boolean isKilled() {
        return kind == Kind.KILLED;
    }

    public boolean hasEnded() {
        return kind == Kind.EXITED || kind == Kind.KILLED;
    }

    /** Returns the status as {@code $?} shows it. */
    public int exitStatus() {
        return kind == Kind.KILLED || kind == Kind.STOPPED ? SIGNALLED + code : code;
    }

    // Written out because the generated methods are linked through method handles, which slows start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof WaitStatus that
                && kind == that.kind
                && code == that.code
                && coreDumped == that.coreDumped;
    }

    @Override
    public int hashCode() {
        return 31 * kind.hashCode() + code;
    }
}
