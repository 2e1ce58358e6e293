package org.trufflebash.exec.job;

import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** How a subshell came about, as far as that changes what it does. The top-level shell has none. */
public final class SubshellOrigin implements Facet {
    /** The constructs that make a subshell. */
    public enum Construct {
        PARENTHESES,
        COMMAND_SUBSTITUTION,
        PROCESS_SUBSTITUTION,
        /** A simple command in a pipeline. */
        SIMPLE_STAGE,
        COMPOUND_STAGE,
        BACKGROUND
    }

    private Construct construct = Construct.PARENTHESES;
    private boolean inSubstitution;

    private boolean testedSubstitution;
    private boolean jobControl;

    /** Records the construct of a new subshell. */
    public static void enter(Shell subshell, Construct construct) {
        SubshellOrigin own = subshell.facets().get(SubshellOrigin.class, SubshellOrigin::new);
        own.construct = construct;
        if (construct == Construct.COMMAND_SUBSTITUTION) {
            own.inSubstitution = true;
            own.testedSubstitution = subshell.conditionDepth() != subshell.testedTextDepth();
        }
    }

    public static boolean isMadeBy(Shell shell, Construct construct) {
        SubshellOrigin own = shell.facets().find(SubshellOrigin.class);
        return own != null && own.construct == construct;
    }

    static boolean isInSubstitution(Shell shell) {
        SubshellOrigin own = shell.facets().find(SubshellOrigin.class);
        return own != null && own.inSubstitution;
    }

    /** Tells whether the shell is a command substitution that is part of a condition. */
    public static boolean isTestedSubstitution(Shell shell) {
        SubshellOrigin own = shell.facets().find(SubshellOrigin.class);
        return own != null && own.testedSubstitution;
    }

    /** Tells whether jobs get process groups. In a subshell they do only after its own {@code set -m}. */
    public static boolean hasJobControl(Shell shell) {
        if (!shell.isOn(Option.MONITOR)) {
            return false;
        }
        SubshellOrigin own = shell.facets().find(SubshellOrigin.class);
        return own == null || own.jobControl;
    }

    @Override
    public Facet forSubshell() {
        SubshellOrigin heir = new SubshellOrigin();
        heir.inSubstitution = inSubstitution;

        return heir;
    }

    @Override
    public void optionChanged(Shell shell, Option option) {
        jobControl |= option == Option.MONITOR;
    }
}
