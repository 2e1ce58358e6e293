package org.trufflebash.interactive.builtins;

import java.util.List;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.interactive.completion.Action;
import org.trufflebash.interactive.completion.CommandLine;
import org.trufflebash.interactive.completion.CompletionOption;
import org.trufflebash.interactive.completion.CompletionSpec;
import org.trufflebash.interactive.completion.DefaultCompletion;
import org.trufflebash.interactive.completion.SpecRunner;
import org.trufflebash.state.Shell;

/** {@code compgen}: prints the completions of a word. */
public final class CompgenBuiltin extends Builtin {
    public CompgenBuiltin() {
        super(
                "compgen",
                SpecFlags.LETTERS,
                "compgen [-abcdefgjksuv] [-o option] [-A action] [-G globpat] [-W wordlist] [-F function]"
                        + " [-C command] [-X filterpat] [-P prefix] [-S suffix] [word]");
    }

    @Override
    protected int run(Invocation call) {
        if (call.flags().inOrder().isEmpty()) {
            return 0;
        }
        CompletionSpec spec = SpecFlags.spec(call);
        for (char letter : new char[] {'F', 'C'}) {
            if (call.has(letter)) {
                call.report("warning: -" + letter + " option may not work as you expect");
            }
        }
        Shell shell = call.shell();
        String word = call.count() > 0 ? call.operand(0) : "";
        List<String> matches = new SpecRunner(shell, spec, CommandLine.forCompgen(word)).generate();
        if (matches.isEmpty() && spec.has(CompletionOption.BASHDEFAULT)) {
            matches = DefaultCompletion.shellWords(shell, word);
        }
        if (matches.isEmpty() && spec.has(CompletionOption.DEFAULT)) {
            matches = Action.FILE.candidates(shell, word);
        }
        if (matches.isEmpty()) {
            return 1;
        }
        call.println(String.join("\n", matches));
        return 0;
    }
}
