package org.trufflebash.state.variable;

/** The bits of a variable's flags word. Keeping them in one word makes the plain case a single test. */
public final class Attribute {
    public static final int INDEXED = 1;
    public static final int ASSOCIATIVE = 1 << 1;
    public static final int INTEGER = 1 << 2;
    public static final int NAMEREF = 1 << 3;
    public static final int READONLY = 1 << 4;
    public static final int TRACE = 1 << 5;
    public static final int EXPORT = 1 << 6;
    public static final int CAPITALIZE = 1 << 7;
    public static final int LOWER = 1 << 8;
    public static final int UPPER = 1 << 9;

    /** Bound by an assignment in front of a command. */
    public static final int TEMPORARY = 1 << 10;

    /** A temporary binding that outlives its command, as in {@code x=1 export x}. */
    public static final int PROPAGATE = 1 << 11;

    /** Computed by a {@link DynamicVariable} when read. */
    public static final int DYNAMIC = 1 << 12;

    /** One of the {@link WatchedVariables}. */
    static final int WATCHED = 1 << 13;

    /** The value is in the variable's {@code long} field. */
    static final int NUMBER = 1 << 14;

    /** A temporary variable from in front of {@code eval} or {@code source}, which the functions inside do not own. */
    public static final int ENCLOSING = 1 << 15;

    /** A local that has taken the place of a temporary variable from in front of its function's call. */
    public static final int FROM_CALL = 1 << 16;

    /** An associative array that was a scalar before, for which bash has a smaller table and so another order. */
    public static final int CONVERTED = 1 << 17;

    /** An {@link #ENCLOSING} variable that was bound outside functions, which {@code export} does not make last. */
    public static final int OUTERMOST = 1 << 18;

    /** A {@link #FROM_CALL} variable that a callee has left behind, and that no declaration has made local yet. */
    public static final int HANDED_ON = 1 << 19;

    /** A variable that was local before it outlived its function. Bash goes on treating it as one, even as a global. */
    static final int ONCE_LOCAL = 1 << 20;

    /** A temporary variable that the builtin behind it has made last, which outlives only that one command. */
    static final int ONE_STEP = 1 << 21;

    /** A temporary variable whose builtin assigns to the one that it hides as well, as in {@code OPTIND=1 getopts}. */
    public static final int WRITE_THROUGH = 1 << 22;

    /** What says how a binding came about, which a copy of it does not take. */
    public static final int OF_BINDING = TEMPORARY
            | PROPAGATE
            | ENCLOSING
            | OUTERMOST
            | FROM_CALL
            | HANDED_ON
            | ONCE_LOCAL
            | ONE_STEP
            | WRITE_THROUGH;

    public static final int ARRAY = INDEXED | ASSOCIATIVE;
    public static final int CASE = CAPITALIZE | LOWER | UPPER;

    /** The letters of {@code declare}, in bit order, which is also the order that bash prints them in. */
    private static final String LETTERS = "aAinrtxclu";

    private Attribute() {}

    /** Returns the attribute of a {@code declare} letter, or 0. */
    public static int ofLetter(char letter) {
        int bit = LETTERS.indexOf(letter);
        return bit < 0 ? 0 : 1 << bit;
    }

    /** Returns the {@code declare} letters of the given attributes. */
    public static String letters(int flags) {
        StringBuilder letters = new StringBuilder();
        for (int bit = 0; bit < LETTERS.length(); bit++) {
            if ((flags & (1 << bit)) != 0) {
                letters.append(LETTERS.charAt(bit));
            }
        }
        return letters.toString();
    }
}
