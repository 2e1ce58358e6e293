package org.trufflebash.exec.job;

import org.trufflebash.state.Facet;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;

/** How a subshell came about, as far as that changes what it does. The top-level shell has none. */
public final class Circumstances implements Facet {
    /** The constructs that make a subshell. */
    public enum Origin {
        PARENTHESES,
        COMMAND_SUBSTITUTION,
        PROCESS_SUBSTITUTION,
        /** A simple command in a pipeline. */
        SIMPLE_STAGE,
        COMPOUND_STAGE,
        BACKGROUND
    }

    private Origin origin = Origin.PARENTHESES;
    private boolean inSubstitution;
    private boolean inputRedirected;
    private boolean jobControl;

    /** Records the origin of a new subshell, and whether its standard input was chosen for it. */
    public static void enter(Shell subshell, Origin origin, boolean inputRedirected) {
        Circumstances own = subshell.facets().get(Circumstances.class, Circumstances::new);
        own.origin = origin;
        own.inSubstitution |= origin == Origin.COMMAND_SUBSTITUTION;
        own.inputRedirected |= inputRedirected;
    }

    public static void noteInputRedirected(Shell subshell) {
        subshell.facets().get(Circumstances.class, Circumstances::new).inputRedirected = true;
    }

    public static boolean hasOrigin(Shell shell, Origin origin) {
        Circumstances own = shell.facets().find(Circumstances.class);
        return own != null && own.origin == origin;
    }

    static boolean isInSubstitution(Shell shell) {
        Circumstances own = shell.facets().find(Circumstances.class);
        return own != null && own.inSubstitution;
    }

    /** Tells whether a pipe or an enclosing command supplies standard input, as in <code>{ cat &amp; } &lt;f</code>. */
    public static boolean isInputRedirected(Shell shell) {
        Circumstances own = shell.facets().find(Circumstances.class);
        return (own != null && own.inputRedirected)
                || shell.process().descriptors().isRedirected(Shell.STDIN);
    }

    /** Tells whether jobs get process groups. In a subshell they do only after its own {@code set -m}. */
    public static boolean hasJobControl(Shell shell) {
        if (!shell.isOn(Option.MONITOR)) {
            return false;
        }
        Circumstances own = shell.facets().find(Circumstances.class);
        return own == null || own.jobControl;
    }

    @Override
    public Facet forSubshell() {
        Circumstances heir = new Circumstances();
        heir.inSubstitution = inSubstitution;
        heir.inputRedirected = inputRedirected;
        return heir;
    }

    @Override
    public void optionChanged(Shell shell, Option option) {
        jobControl |= option == Option.MONITOR;
    }
}
