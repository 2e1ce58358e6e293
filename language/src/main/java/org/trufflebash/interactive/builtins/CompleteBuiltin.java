package org.trufflebash.interactive.builtins;

import java.util.List;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.interactive.completion.CompletionSpec;
import org.trufflebash.interactive.completion.CompletionSpecs;

/** {@code complete}: says how the arguments of commands are completed. */
public final class CompleteBuiltin extends Builtin {
    public CompleteBuiltin() {
        super(
                "complete",
                SpecFlags.LETTERS + "prDEI",
                "complete [-abcdefgjksuv] [-pr] [-DEI] [-o option] [-A action] [-G globpat] [-W wordlist]"
                        + " [-F function] [-C command] [-X filterpat] [-P prefix] [-S suffix] [name ...]");
    }

    @Override
    protected int run(Invocation call) {
        CompletionSpec spec = SpecFlags.spec(call);
        CompletionSpecs specs = CompletionSpecs.of(call.shell());
        List<String> names = SpecFlags.names(call);
        if (call.has('p') || (names.isEmpty() && call.flags().inOrder().isEmpty())) {
            return SpecFlags.forEach(
                    call,
                    names.isEmpty() ? specs.names() : names,
                    (name, found) -> call.println("complete " + found.flags() + SpecFlags.operand(name)));
        }
        if (call.has('r')) {
            // Bash objects to an unknown name only once it has a table to look in.
            List<String> removed = names.isEmpty() || specs.names().isEmpty() ? specs.names() : names;
            return SpecFlags.forEach(call, removed, (name, _) -> specs.remove(name));
        }
        if (names.isEmpty()) {
            throw call.usageError("");
        }
        for (String name : names) {
            specs.put(name, spec);
        }
        return 0;
    }
}
