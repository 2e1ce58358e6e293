package org.trufflebash.interactive.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflebash.text.Quoting;

/**
 * How to complete the arguments of a command.
 *
 * @param arguments the argument of each of the {@link #ARGUMENT_LETTERS} that was given
 */
public record CompletionSpec(Set<Action> actions, Set<CompletionOption> options, Map<Character, String> arguments) {
    /** The flags that take text, in the order that they are printed. */
    public static final String ARGUMENT_LETTERS = "GWPSXCF";

    public boolean has(CompletionOption option) {
        return options.contains(option);
    }

    public Set<CompletionOption> copyOfOptions() {
        Set<CompletionOption> copy = EnumSet.noneOf(CompletionOption.class);
        copy.addAll(options);
        return copy;
    }

    /** Returns the flags that make this specification, each followed by a blank. */
    public String flags() {
        StringBuilder flags = new StringBuilder();
        for (CompletionOption option : copyOfOptions()) {
            flags.append("-o ").append(option.label()).append(' ');
        }
        List<Action> sorted = new ArrayList<>(actions);
        sorted.sort(Comparator.comparing((Action action) -> action.flag().length() > 2)
                .thenComparing(Action::flag));
        for (Action action : sorted) {
            flags.append(action.flag()).append(' ');
        }
        for (int i = 0; i < ARGUMENT_LETTERS.length(); i++) {
            char letter = ARGUMENT_LETTERS.charAt(i);
            String argument = arguments.get(letter);
            if (argument != null) {
                boolean bare = letter == 'F' && !Quoting.hasMetacharacter(argument);
                flags.append('-').append(letter).append(' ');
                flags.append(bare ? argument : Quoting.single(argument)).append(' ');
            }
        }
        return flags.toString();
    }
}
