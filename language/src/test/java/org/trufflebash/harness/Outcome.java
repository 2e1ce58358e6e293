package org.trufflebash.harness;

/**
 * What a run of a shell produced, as text of one byte a char.
 *
 * @param status the exit status, minus the number of a fatal signal, or {@link #UNFINISHED}
 */
public record Outcome(String stdout, String stderr, int status) {
    /** The status of a run that timed out or failed inside the interpreter. */
    public static final int UNFINISHED = Integer.MIN_VALUE;
}
