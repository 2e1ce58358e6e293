package org.trufflebash.interactive.builtins;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.interactive.completion.Action;
import org.trufflebash.interactive.completion.CompletionOption;
import org.trufflebash.interactive.completion.CompletionSpec;
import org.trufflebash.interactive.completion.CompletionSpecs;
import org.trufflebash.text.Quoting;

/** Reads the flags that {@code complete}, {@code compgen} and {@code compopt} have in common. */
final class SpecFlags {
    static final String LETTERS = "abcdefgjksuvo:A:G:W:P:S:X:F:C:";

    private SpecFlags() {}

    static CompletionSpec spec(Invocation call) {
        Set<Action> actions = EnumSet.noneOf(Action.class);
        Set<CompletionOption> options = EnumSet.noneOf(CompletionOption.class);
        Map<Character, String> arguments = new HashMap<>();
        for (Flags.Flag flag : call.flags().inOrder()) {
            Action action = flag.letter() == 'A' ? action(call, flag.value()) : Action.ofLetter(flag.letter());
            if (action != null) {
                actions.add(action);
            } else if (flag.letter() == 'o') {
                options.add(option(call, flag.value()));
            } else if (flag.letter() == 'F' && hasBreak(flag.value())) {
                throw call.failure("`" + flag.value() + "': not a valid identifier", Invocation.USAGE_STATUS);
            } else if (CompletionSpec.ARGUMENT_LETTERS.indexOf(flag.letter()) >= 0) {
                arguments.put(flag.letter(), flag.value());
            }
        }
        return new CompletionSpec(actions, options, arguments);
    }

    static CompletionOption option(Invocation call, String label) {
        for (CompletionOption option : CompletionOption.values()) {
            if (option.label().equals(label)) {
                return option;
            }
        }
        throw call.failure(label + ": invalid option name", Invocation.USAGE_STATUS);
    }

    /** Returns the names of the specifications that are meant: that of {@code -D}, {@code -E} or {@code -I} alone. */
    static List<String> names(Invocation call) {
        if (call.has('D')) {
            return List.of(CompletionSpecs.DEFAULT);
        }
        if (call.has('E')) {
            return List.of(CompletionSpecs.EMPTY_LINE);
        }
        return call.has('I') ? List.of(CompletionSpecs.INITIAL_WORD) : call.operands();
    }

    /** Returns a name as it is given on a command line. */
    static String operand(String name) {
        return switch (name) {
            case CompletionSpecs.DEFAULT -> "-D";
            case CompletionSpecs.EMPTY_LINE -> "-E";
            case CompletionSpecs.INITIAL_WORD -> "-I";
            default -> name.isEmpty() || Quoting.hasMetacharacter(name) ? Quoting.single(name) : name;
        };
    }

    /** Applies a step to each named specification, and returns 1 if any does not exist. */
    static int forEach(Invocation call, List<String> names, BiConsumer<String, CompletionSpec> step) {
        int status = 0;
        for (String name : names) {
            CompletionSpec spec = CompletionSpecs.of(call.shell()).get(name);
            if (spec == null) {
                call.report(name + ": no completion specification");
                status = 1;
            } else {
                step.accept(name, spec);
            }
        }
        return status;
    }

    private static Action action(Invocation call, String label) {
        for (Action action : Action.values()) {
            if (action.label().equals(label)) {
                return action;
            }
        }
        throw call.failure(label + ": invalid action name", Invocation.USAGE_STATUS);
    }

    private static boolean hasBreak(String name) {
        return name.chars().anyMatch(c -> " \t\n()<>;&|".indexOf(c) >= 0);
    }
}
