package org.trufflebash.nodes.pattern;

import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** Where a pattern stands, which decides the options that it follows. */
public enum PatternUse {
    /** In {@code case} and <code>${v/pattern/text}</code>. */
    MATCHING,
    /** In {@code [[ ]]}, where {@code extglob} is always on. */
    CONDITIONAL,
    /** In the operators that remove a prefix or change case, which ignore {@code nocasematch}. */
    TRIMMING;

    /** Compiles a pattern under the shell's options. */
    public Glob compile(Shell shell, String pattern) {
        return GlobNode.general(pattern, flags(shell), shell.encoding());
    }

    /** Returns the flags for {@link Glob#compile}. */
    int flags(Shell shell) {
        return (this == CONDITIONAL || shell.isOn(Option.EXTGLOB) ? Glob.EXTGLOB : 0)
                | (ignoresCase(shell) ? Glob.IGNORE_CASE : 0)
                | (shell.isOn(Option.GLOBASCIIRANGES) ? 0 : Glob.COLLATE);
    }

    /** Tells whether plain text in a pattern matches just where its bytes occur. */
    boolean isBytewise(Shell shell) {
        return !ignoresCase(shell) && !shell.encoding().isLegacyMultibyte();
    }

    private boolean ignoresCase(Shell shell) {
        return this != TRIMMING && shell.isOn(Option.NOCASEMATCH);
    }
}
