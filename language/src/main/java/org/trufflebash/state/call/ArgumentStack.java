package org.trufflebash.state.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.IndexedArray;

/**
 * What {@code BASH_ARGV} and {@code BASH_ARGC} show. Functions add to it only under {@code extdebug}. The shell's own
 * parameters come in once, as they are when the stack is first needed.
 */
public final class ArgumentStack implements Facet {
    private static final int LAST_LEVEL_WITHOUT_PARAMETERS = 44;

    private record Entry(Object[] arguments, @Nullable Entry beneath) {}

    private @Nullable Entry top;
    private boolean hasParameters;

    public static ArgumentStack of(Shell shell) {
        return shell.facets().get(ArgumentStack.class, ArgumentStack::new);
    }

    /** Adds the positional parameters, unless that has been done. */
    public void addParameters(Shell shell) {
        if (!hasParameters) {
            hasParameters = true;
            top = new Entry(isOld(shell) ? new Object[0] : shell.parameters().toArray(), top);
        }
    }

    /** Adds the words of a call, from {@code first} on. */
    @TruffleBoundary
    public static void push(Shell shell, Object[] words, int first) {
        ArgumentStack stack = of(shell);
        stack.top = new Entry(Arrays.copyOfRange(words, first, words.length), stack.top);
    }

    @TruffleBoundary
    public static void pop(Shell shell) {
        ArgumentStack stack = of(shell);
        stack.top = stack.top == null ? null : stack.top.beneath;
    }

    /** Returns the arguments, last first, or else the size of each entry. */
    public IndexedArray list(Shell shell, boolean counts) {
        if (shell.functionDepth() == 0 || isOld(shell)) {
            addParameters(shell);
        }
        IndexedArray array = new IndexedArray();
        for (Entry entry = top; entry != null; entry = entry.beneath) {
            if (counts) {
                array.add((long) entry.arguments.length);
            }
            for (int i = entry.arguments.length - 1; !counts && i >= 0; i--) {
                array.add(entry.arguments[i]);
            }
        }
        return array;
    }

    @Override
    public Facet forSubshell() {
        ArgumentStack heir = new ArgumentStack();
        heir.top = top;
        heir.hasParameters = hasParameters;
        return heir;
    }

    private static boolean isOld(Shell shell) {
        return shell.options().isCompatibleWith(LAST_LEVEL_WITHOUT_PARAMETERS);
    }
}
