package org.trufflebash.builtins.io;

import org.trufflebash.builtins.Invocation;
import org.trufflebash.os.Errno;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Reference;
import org.trufflebash.text.Text;

/** The kinds of operands and flag arguments that several of these builtins take. */
final class Operands {
    private Operands() {}

    /** Tells whether the text names a variable or an element. */
    static boolean isAssignable(Shell shell, String text) {
        return Text.isName(text) || Reference.parseOperand(shell, text) != null;
    }

    /** Returns the byte that {@code -d} chooses, where empty text means NUL. */
    static char delimiter(Invocation call) {
        String text = call.value('d');
        return text == null ? '\n' : text.isEmpty() ? '\0' : text.charAt(0);
    }

    /** Returns the descriptor that {@code -u} chooses. */
    static int descriptor(Invocation call) {
        int fd = (int) count(call, 'u', Shell.STDIN, Integer.MAX_VALUE, "invalid file descriptor specification");
        if (call.has('u') && !call.shell().process().isOpen(fd)) {
            throw call.failure(fd + ": invalid file descriptor: " + Errno.EBADF.message());
        }
        return fd;
    }

    /** Returns the argument of a flag that takes a number that is not negative. */
    static long count(Invocation call, char flag, int ifMissing, long greatest, String problem) {
        String text = call.value(flag);
        if (text == null) {
            return ifMissing;
        }
        Long number = Values.parseInteger(text);
        if (number == null || number < 0 || number > greatest) {
            throw call.failure(text + ": " + problem);
        }
        return number;
    }
}
