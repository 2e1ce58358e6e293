package org.trufflebash.builtins.io;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.text.Quoting;
import org.trufflebash.text.Text;

/** {@code mapfile}, which is also called {@code readarray}. */
public final class MapfileBuiltin extends Builtin {
    private static final int DEFAULT_QUANTUM = 5000;
    private static final long GREATEST = 0xFFFF_FFFFL;

    public MapfileBuiltin(String name) {
        super(
                name,
                "d:u:n:O:tC:c:s:",
                name + " [-d delim] [-n count] [-O origin] [-s count] [-t] [-u fd] [-C callback] [-c quantum] [array]");
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        Lines lines = new Lines(shell, Operands.descriptor(call), Operands.delimiter(call), call.has('t'));
        long limit = Operands.count(call, 'n', 0, GREATEST, "invalid line count");
        long origin = Operands.count(call, 'O', 0, GREATEST, "invalid array origin");
        long skipped = Operands.count(call, 's', 0, GREATEST, "invalid line count");
        long quantum = Operands.count(call, 'c', DEFAULT_QUANTUM, GREATEST, "invalid callback quantum");
        if (quantum == 0) {
            throw call.failure(call.value('c') + ": invalid callback quantum");
        }
        String callback = call.value('C');
        Symbol array = prepareArray(call);
        while (skipped > 0 && lines.next() != null) {
            skipped--;
        }
        for (long count = 0; limit == 0 || count < limit; count++) {
            String line = lines.next();
            if (line == null) {
                break;
            }
            long index = origin + count;
            if (callback != null && (count + 1) % quantum == 0) {
                String text = callback + " " + index + " " + Quoting.single(line);
                shell.evaluator().runUntested(shell, Script.nested(shell, text, ""));
            }
            Assignments.assignElement(shell, Assignments.arrayPlaceOf(shell, array), index, "", line, false);
        }
        return 0;
    }

    /** Unlike the text of {@code eval}, a callback is no part of a condition around the builtin. */
    private static Symbol prepareArray(Invocation call) {
        Shell shell = call.shell();
        String name = call.count() == 0 ? "MAPFILE" : call.operand(0);
        if (name.isEmpty()) {
            throw call.failure("empty array variable name", Invocation.USAGE_STATUS);
        } else if (!Text.isName(name)) {
            throw Assignments.invalidName(name);
        }
        Symbol symbol = shell.symbols().variable(name);
        Place place = Assignments.arrayPlaceOf(shell, symbol);
        if (place.has(Attribute.ASSOCIATIVE)) {
            throw call.failure(name + ": not an indexed array");
        }
        Assignments.writableArray(shell, place, !call.has('O'));
        return symbol;
    }

    /** The lines of the input. Bash takes a read error for its end. */
    private static final class Lines {
        private final Shell shell;
        private final int fd;
        private final char delimiter;
        private final boolean trimmed;
        private final StringBuilder buffer = new StringBuilder();
        private int count;

        Lines(Shell shell, int fd, char delimiter, boolean trimmed) {
            this.shell = shell;
            this.fd = fd;
            this.delimiter = delimiter;
            this.trimmed = trimmed;
        }

        @Nullable
        String next() {
            Checkpoint.pass(count++);
            buffer.setLength(0);
            ReadResult result;
            try {
                result = shell.process().read(fd, delimiter, Integer.MAX_VALUE, Deadline.NEVER, buffer);
            } catch (OsException unreadable) {
                return null;
            }
            if (result != ReadResult.DELIMITER && buffer.isEmpty()) {
                return null;
            }
            if (result == ReadResult.DELIMITER && !trimmed) {
                buffer.append(delimiter);
            }
            return Text.before(buffer.toString(), '\0');
        }
    }
}
