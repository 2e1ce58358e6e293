package org.trufflebash.interactive.builtins;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.interactive.completion.CompletionOption;
import org.trufflebash.interactive.completion.CompletionSpec;
import org.trufflebash.interactive.completion.CompletionSpecs;

/** {@code compopt}: changes the options of a specification, or of the completion that is running. */
public final class CompoptBuiltin extends Builtin {
    public CompoptBuiltin() {
        super("compopt", "+o:DEI", "compopt [-o|+o option] [-DEI] [name ...]");
    }

    @Override
    protected int run(Invocation call) {
        Map<CompletionOption, Boolean> changes = new HashMap<>();
        for (Flags.Flag flag : call.flags().inOrder()) {
            if (flag.letter() == 'o') {
                changes.put(SpecFlags.option(call, flag.value()), flag.on());
            }
        }
        CompletionSpecs specs = CompletionSpecs.of(call.shell());
        List<String> names = SpecFlags.names(call);
        if (!names.isEmpty()) {
            return SpecFlags.forEach(call, names, (name, spec) -> {
                Set<CompletionOption> options = spec.copyOfOptions();
                apply(call, name, options, changes);
                specs.replace(spec, new CompletionSpec(spec.actions(), options, spec.arguments()));
            });
        }
        CompletionSpecs.Running running = specs.running();
        if (running == null) {
            throw call.failure("not currently executing completion function");
        }
        apply(call, running.line().command(), running.options(), changes);
        return 0;
    }

    private static void apply(
            Invocation call, String name, Set<CompletionOption> options, Map<CompletionOption, Boolean> changes) {
        StringBuilder listing = new StringBuilder("compopt ");
        for (CompletionOption option : CompletionOption.values()) {
            if (changes.getOrDefault(option, options.contains(option))) {
                options.add(option);
            } else {
                options.remove(option);
            }
            listing.append(options.contains(option) ? "-o " : "+o ")
                    .append(option.label())
                    .append(' ');
        }
        if (changes.isEmpty()) {
            call.println(listing + SpecFlags.operand(name));
        }
    }
}
