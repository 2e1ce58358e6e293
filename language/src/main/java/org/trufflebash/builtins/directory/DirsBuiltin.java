package org.trufflebash.builtins.directory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Pathnames;

/** {@code dirs}, whose flags cannot be joined, since {@code -lv} would be a position. */
public final class DirsBuiltin extends Builtin {
    public DirsBuiltin() {
        super("dirs", IRREGULAR, "dirs [-clpv] [+N] [-N]");
    }

    @Override
    protected int run(Invocation call) {

        StackView stack = new StackView(call);
        Set<String> flags = new HashSet<>();
        String chosen = null;
        for (String word : call.operands()) {
            if (word.equals("--")) {
                break;
            } else if (Set.of("-c", "-l", "-p", "-v").contains(word)) {
                flags.add(word);
            } else if (StackView.isPosition(word)) {
                stack.number(word);
                chosen = word;
            } else {
                throw call.usageError(word + ": invalid option");
            }
        }
        if (flags.contains("-c")) {
            stack.saved().clear();
            return 0;
        }
        List<String> shown = new ArrayList<>();
        for (String entry : stack.entries()) {
            String number = flags.contains("-v") ? (shown.size() < 10 ? " " : "") + shown.size() + "  " : "";
            shown.add(number + (flags.contains("-l") ? entry : Pathnames.abbreviateHome(call.shell(), entry)));
        }
        String separator = flags.contains("-v") || flags.contains("-p") ? "\n" : " ";
        call.println(
                chosen != null ? shown.get(stack.index(chosen, chosen.substring(1))) : String.join(separator, shown));
        return 0;
    }
}
