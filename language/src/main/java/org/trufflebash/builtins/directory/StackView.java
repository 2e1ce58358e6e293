package org.trufflebash.builtins.directory;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.state.DirectoryStack;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** The directory stack as its three builtins number and print it: entry 0 is the working directory. */
final class StackView {
    private final Invocation call;
    private final Shell shell;
    private final List<String> saved;

    StackView(Invocation call) {
        this.call = call;
        this.shell = call.shell();
        this.saved = DirectoryStack.of(shell).saved();
    }

    /** Returns entries 1 and up, for changing. */
    List<String> saved() {
        return saved;
    }

    List<String> entries() {
        List<String> entries = new ArrayList<>();
        entries.add(shell.directory());
        entries.addAll(saved);
        return entries;
    }

    static boolean isPosition(String word) {
        return word.startsWith("+") || word.startsWith("-");
    }

    /** Returns the N of {@code +N} or {@code -N}. */
    long number(String word) {
        Long number = Values.parseInteger(word.substring(1));
        if (number == null) {
            throw call.usageError(word + ": invalid number");
        }
        return number;
    }

    /** Returns the index of the entry that {@code +N} or {@code -N} names; an error calls it {@code shownAs}. */
    int index(String word, String shownAs) {
        long number = number(word);
        if (number < 0 || number > saved.size()) {
            throw call.failure(
                    saved.isEmpty() ? "directory stack empty" : shownAs + ": directory stack index out of range");
        }
        return word.startsWith("+") ? (int) number : saved.size() - (int) number;
    }

    /** Prints the stack as a bare {@code dirs} does. */
    void print() {
        List<String> entries = entries();
        entries.replaceAll(entry -> Pathnames.abbreviateHome(shell, entry));
        call.println(String.join(" ", entries));
    }
}
