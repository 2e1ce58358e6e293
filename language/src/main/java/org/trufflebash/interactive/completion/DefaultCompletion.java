package org.trufflebash.interactive.completion;

import java.util.List;
import org.trufflebash.expand.PathnameExpansion;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** What the shell completes without a specification, before it falls back to file names. */
public final class DefaultCompletion {
    private DefaultCompletion() {}

    /** Completes a variable, user, host or pattern, as the first character of the word suggests. */
    public static List<String> shellWords(Shell shell, String word) {
        if (word.startsWith("${") && !word.contains("/")) {
            return decorated("${", Action.VARIABLE.candidates(shell, word.substring(2)), "}");
        }
        if (word.startsWith("$") && !word.contains("/")) {
            return decorated("$", Action.VARIABLE.candidates(shell, word.substring(1)), "");
        }
        if (word.startsWith("~") && !word.contains("/")) {
            return Action.USER.candidates(shell, word);
        }
        if (word.startsWith("@") && shell.isOn(Option.HOSTCOMPLETE)) {
            return decorated("@", Action.HOSTNAME.candidates(shell, word.substring(1)), "");
        }
        return Glob.hasMagic(word, shell.isOn(Option.EXTGLOB)) ? glob(shell, word) : List.of();
    }

    static List<String> glob(Shell shell, String pattern) {
        return new PathnameExpansion(shell).expand(Pathnames.expandTilde(shell, pattern));
    }

    private static List<String> decorated(String prefix, List<String> names, String suffix) {
        return names.stream().map(name -> prefix + name + suffix).toList();
    }
}
