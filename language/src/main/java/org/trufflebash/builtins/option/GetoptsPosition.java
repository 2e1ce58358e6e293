package org.trufflebash.builtins.option;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Variable;

/**
 * How far {@code getopts} is into a word such as {@code -abc}, which {@code OPTIND} does not say. Each binding of
 * {@code OPTIND} has its own, so a function with a local one can be called in the middle of a word.
 */
final class GetoptsPosition implements Facet {
    /** The next letter is at {@code offset} of the word numbered {@code word}. */
    private record Mark(
            int scope, int word, int offset, @Nullable Mark outer) {}

    private Mark mark = new Mark(0, 0, 0, null);

    static GetoptsPosition of(Shell shell) {
        GetoptsPosition position = shell.facets().get(GetoptsPosition.class, GetoptsPosition::new);
        position.follow(shell);
        return position;
    }

    /** Returns {@code OPTIND}, taking any nonsense for a fresh start. */
    static int index(Shell shell) {
        Object value = shell.variables().value(shell.symbols().variable("OPTIND"));
        Long number =
                value == null ? null : value instanceof Long given ? given : Values.parseInteger(Values.text(value));
        return number == null ? 1 : Math.clamp(number, 1, Integer.MAX_VALUE);
    }

    int word() {
        return mark.word;
    }

    /** Returns 0 between words. */
    int offset() {
        return mark.offset;
    }

    void moveTo(int word, int offset) {
        mark = new Mark(mark.scope, word, offset, mark.outer);
    }

    /** Switches to the mark of the visible binding, and tells whether a local one has just ended. */
    private boolean follow(Shell shell) {
        Variable variable = shell.variables().find("OPTIND");
        int scope = variable == null ? 0 : variable.scope();
        boolean uncovered = scope < mark.scope;
        while (scope < mark.scope && mark.outer != null) {
            mark = mark.outer;
        }
        if (scope > mark.scope) {
            mark = new Mark(scope, 0, 0, mark);
        }
        return uncovered;
    }

    @Override
    public void variableChanged(Shell shell, String name) {
        if (name.equals("OPTIND") && !follow(shell) && index(shell) == 1) {
            moveTo(0, 0);
        }
    }

    @Override
    public Facet forSubshell() {
        GetoptsPosition copy = new GetoptsPosition();
        copy.mark = mark;
        return copy;
    }
}
