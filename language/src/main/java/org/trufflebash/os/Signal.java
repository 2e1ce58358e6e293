package org.trufflebash.os;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Linux's signal numbers, names and default actions. In a set of signals, bit {@code n - 1} stands for signal n. */
public final class Signal {
    public static final int HUP = 1;
    public static final int INT = 2;
    public static final int QUIT = 3;
    public static final int KILL = 9;
    public static final int PIPE = 13;
    public static final int ALRM = 14;
    public static final int TERM = 15;
    public static final int CHLD = 17;
    public static final int CONT = 18;
    public static final int STOP = 19;
    public static final int TSTP = 20;
    public static final int TTIN = 21;
    public static final int TTOU = 22;
    public static final int URG = 23;
    public static final int XFSZ = 25;
    public static final int WINCH = 28;
    public static final int RTMIN = 34;
    public static final int MAX = 64;

    /** The signals that do nothing by default. */
    public static final long HARMLESS = bit(CHLD) | bit(CONT) | bit(URG) | bit(WINCH);

    public static final long STOPPING = bit(STOP) | bit(TSTP) | bit(TTIN) | bit(TTOU);

    private static final List<String> NAMES =
            List.of(("HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM"
                            + " STKFLT CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS")
                    .split(" "));
    private static final String DESCRIPTIONS = "Hangup,Interrupt,Quit,Illegal instruction,Trace/breakpoint trap,"
            + "Aborted,Bus error,Floating point exception,Killed,User defined signal 1,Segmentation fault,"
            + "User defined signal 2,Broken pipe,Alarm clock,Terminated,Stack fault,Child exited,Continued,"
            + "Stopped (signal),Stopped,Stopped (tty input),Stopped (tty output),Urgent I/O condition,"
            + "CPU time limit exceeded,File size limit exceeded,Virtual timer expired,Profiling timer expired,"
            + "Window changed,I/O possible,Power failure,Bad system call";
    private static final int LAST_CLASSIC = 31;

    private Signal() {}

    public static long bit(int signal) {
        return 1L << (signal - 1);
    }

    public static boolean stops(int signal) {
        return signal != 0 && (bit(signal) & STOPPING) != 0;
    }

    /** Tells whether a signal's default action ends the process. */
    public static boolean terminates(int signal) {
        return (bit(signal) & (STOPPING | HARMLESS)) == 0;
    }

    /** Returns the name without {@code SIG}, or null if the number has none. */
    public static @Nullable String name(int signal) {
        if (signal >= 1 && signal <= LAST_CLASSIC) {
            return NAMES.get(signal - 1);
        }
        if (signal < RTMIN || signal > MAX) {
            return null;
        }
        if (signal <= (RTMIN + MAX) / 2) {
            return signal == RTMIN ? "RTMIN" : "RTMIN+" + (signal - RTMIN);
        }
        return signal == MAX ? "RTMAX" : "RTMAX-" + (MAX - signal);
    }

    /** Returns the number for an upper-case name without {@code SIG}, or -1. */
    public static int number(String name) {
        int classic = NAMES.indexOf(name);
        if (classic >= 0) {
            return classic + 1;
        }
        for (int signal = RTMIN; signal <= MAX && name.startsWith("RT"); signal++) {
            if (name.equals(name(signal)) || name.equals("RTMIN+" + (signal - RTMIN))) {
                return signal;
            }
        }
        return -1;
    }

    /** Returns the text of {@code strsignal}. */
    public static String description(int signal) {
        if (signal <= LAST_CLASSIC) {
            return DESCRIPTIONS.split(",", -1)[signal - 1];
        }
        return signal >= RTMIN ? "Real-time signal " + (signal - RTMIN) : "Unknown signal " + signal;
    }
}
