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

    private boolean jobControl;

    /** Records the origin of a new subshell. */
    public static void enter(Shell subshell, Origin origin) {
        Circumstances own = subshell.facets().get(Circumstances.class, Circumstances::new);
        own.origin = origin;
        own.inSubstitution |= origin == Origin.COMMAND_SUBSTITUTION;
    }

    public static boolean hasOrigin(Shell shell, Origin origin) {
        Circumstances own = shell.facets().find(Circumstances.class);
        return own != null && own.origin == origin;
    }

    static boolean isInSubstitution(Shell shell) {
        Circumstances own = shell.facets().find(Circumstances.class);
        return own != null && own.inSubstitution;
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

        return heir;
    }

    @Override
    public void optionChanged(Shell shell, Option option) {
        jobControl |= option == Option.MONITOR;
    }
}
