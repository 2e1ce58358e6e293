package org.trufflebash.builtins.directory;

import java.util.Collections;
import java.util.List;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;

/** {@code pushd}. */
public final class PushdBuiltin extends Builtin {
    public PushdBuiltin() {
        super("pushd", IRREGULAR, "pushd [-n] [+N | -N | dir]");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {

        StackView stack = new StackView(call);
        if (call.count() == 0 || call.operands().equals(List.of("--"))) {
            return swap(call, stack);
        }
        boolean stay = false;
        int top = -1;
        int first = 0;
        for (boolean flags = true; flags && first < call.count(); first++) {
            String word = call.operand(first);
            if (word.equals("-") || !StackView.isPosition(word)) {
                break;
            } else if (word.equals("-n")) {
                stay = true;
            } else if (word.equals("--")) {
                flags = false;
            } else {
                top = stack.index(word, word);
            }
        }
        if (top >= 0) {
            List<String> entries = stack.entries();
            Collections.rotate(entries, -top);
            stack.saved().clear();
            stack.saved().addAll(entries.subList(1, entries.size()));
            return stay ? 0 : goTo(call, stack, entries.getFirst());
        }
        return first == call.count() ? 0 : push(call, stack, first, stay);
    }

    private static int swap(Invocation call, StackView stack) {
        if (stack.saved().isEmpty()) {
            throw call.failure("no other directory");
        }
        return goTo(call, stack, stack.saved().set(0, call.shell().directory()));
    }

    private static int goTo(Invocation call, StackView stack, String directory) {
        int status = new DirectoryChange(call).to(directory);
        if (status == 0) {
            stack.print();
        }
        return status;
    }

    private static int push(Invocation call, StackView stack, int operand, boolean stay) {
        if (!stay && operand < call.count() - 1) {
            throw call.failure("too many arguments");
        }
        String previous = call.shell().directory();
        int status = stay ? 0 : new DirectoryChange(call).to(call.operand(operand));
        if (status == 0) {
            stack.saved().addFirst(stay ? call.operand(operand) : previous);
            stack.print();
        }
        return status;
    }
}
