package org.trufflebash.builtins.directory;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;

/** {@code popd}. */
public final class PopdBuiltin extends Builtin {
    public PopdBuiltin() {
        super("popd", IRREGULAR, "popd [-n] [+N | -N]");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {

        StackView stack = new StackView(call);
        boolean stay = false;
        String chosen = "+0";
        for (String word : call.operands()) {
            if (word.equals("--") || word.isEmpty()) {
                break;
            } else if (word.equals("-n")) {
                stay = true;
            } else if (StackView.isPosition(word)) {
                stack.number(word);
                chosen = word;
            } else {
                throw call.usageError(word + ": invalid argument");
            }
        }
        int index = stack.index(chosen, chosen);
        if (stack.saved().isEmpty()) {
            throw call.failure("directory stack empty");
        }
        int status =
                index == 0 && !stay ? new DirectoryChange(call).to(stack.saved().getFirst()) : 0;
        if (status == 0) {
            stack.saved().remove(Math.max(index - 1, 0));
            stack.print();
        }
        return status;
    }
}
