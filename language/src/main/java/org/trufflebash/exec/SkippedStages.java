package org.trufflebash.exec;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** The stages of the next pipeline that a DEBUG trap has turned down under {@code extdebug}. */
public final class SkippedStages implements Facet {
    private @Nullable BitSet positions;

    /** Notes the stages, counted from 0, that the pipeline about to start goes without. */
    public static void set(Shell shell, BitSet positions) {
        shell.facets().get(SkippedStages.class, SkippedStages::new).positions = positions;
    }

    @Override
    public @Nullable Facet forSubshell() {
        return null;
    }

    /** Returns the positions once, or null if every stage runs. */
    static @Nullable BitSet take(Shell shell) {
        SkippedStages skipped = shell.isOn(Option.EXTDEBUG) ? shell.facets().find(SkippedStages.class) : null;
        if (skipped == null) {
            return null;
        }
        BitSet positions = skipped.positions;
        skipped.positions = null;
        return positions;
    }
}
