package org.trufflebash.builtins.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.text.Text;

/** {@code read}. */
public final class ReadBuiltin extends Builtin {
    /** The status of a process that SIGALRM ended. */
    private static final int TIMED_OUT = 142;

    private static final long NO_TIMEOUT = Long.MAX_VALUE;
    private static final int MICROSECOND_DIGITS = 6;

    /** What {@code read -e} asks of the line editor. */
    public record EditedLine(
            int fd, long deadline, String prompt, String initial, int delimiter, int limit, boolean silent) {}

    /** The line editor, which is in a later package. */
    public interface LineEditing {
        /** Tells whether a descriptor leads to a terminal that the editor can draw on. */
        boolean suits(Shell shell, int fd);

        ReadResult read(Shell shell, EditedLine line, StringBuilder into);
    }

    private final LineEditing editor;

    public ReadBuiltin(LineEditing editor) {
        super(
                "read",
                "ersa:d:i:n:p:t:u:N:",
                "read [-ers] [-a array] [-d delim] [-i text] [-n nchars] [-N nchars] [-p prompt] [-t timeout] [-u fd]"
                        + " [name ...]");
        this.editor = editor;
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        long timeout = timeout(call);

        int limit = limit(call);
        int fd = Operands.descriptor(call);
        if (timeout == 0) {
            return shell.process().isOpen(fd) && shell.process().isReady(fd) ? 0 : 1;
        }
        if (call.count() > 0 && !Operands.isAssignable(shell, call.operand(0))) {
            throw Assignments.invalidName(call.operand(0));
        }
        InputLine line = new InputLine(shell, call.has('r'));
        ReadResult result;
        try {
            result = read(call, line, fd, delimiter(call), limit, timeout);
        } catch (OsException e) {
            throw readError(fd, e);
        }
        assign(call, line, !call.has('N'));
        return statusOf(result);
    }

    @Override
    public BuiltinNode createNode() {
        return ReadNodeGen.create(this);
    }

    static int statusOf(ReadResult result) {
        return result == ReadResult.TIMEOUT ? TIMED_OUT : result == ReadResult.END_OF_FILE ? 1 : 0;
    }

    static ShellError readError(int fd, OsException cause) {
        return new ShellError(ShellError.Kind.BUILTIN, "read error: " + fd + ": " + cause.getMessage(), 1);
    }

    private ReadResult read(Invocation call, InputLine line, int fd, int delimiter, int limit, long timeout) {
        VirtualProcess process = call.shell().process();
        long deadline = Deadline.after(timeout);
        InputLine.Source plain = new InputLine.Descriptor(process, fd, deadline);
        InputLine.Source source =
                call.shell().isOn(Option.POSIX) ? new InterruptibleSource(plain, process.signals()) : plain;
        String prompt = call.value('p');
        if (call.has('e') && editor.suits(call.shell(), fd)) {
            return line.read(edited(call, fd, deadline), delimiter, limit);
        }
        boolean byKeys = limit != InputLine.NO_LIMIT || delimiter != '\n';
        Terminal terminal = prompt != null || byKeys || call.has('s') ? process.terminal(fd) : null;
        if (terminal == null) {
            return line.read(source, delimiter, limit);
        }
        Terminal.Modes saved = terminal.saveModes();
        try {
            if (byKeys) {
                terminal.setCanonical(false);
            }
            if (call.has('s')) {
                terminal.setEcho(false);
            }
            Diagnostics.print(call.shell(), prompt == null ? "" : prompt);
            return line.read(source, delimiter, limit);
        } finally {
            saved.restore();
        }
    }

    private InputLine.Source edited(Invocation call, int fd, long deadline) {
        String prompt = Objects.requireNonNullElse(call.value('p'), "");
        String initial = Objects.requireNonNullElse(call.value('i'), "");
        return (delimiter, limit, into) -> editor.read(
                call.shell(), new EditedLine(fd, deadline, prompt, initial, delimiter, limit, call.has('s')), into);
    }

    private static void assign(Invocation call, InputLine line, boolean split) {
        Shell shell = call.shell();
        String array = call.value('a');
        if (array == null && call.count() == 0) {
            shell.variables().set("REPLY", line.text());
            return;
        }
        LineFields fields = new LineFields(line, split ? shell.separators() : null);
        if (array != null) {
            assignArray(shell, array, fields);
            return;
        }
        for (int i = 0; i < call.count(); i++) {
            String field = i == call.count() - 1 ? fields.rest() : fields.next();
            if (!Assignments.assignOperand(shell, call.operand(i), field)) {
                throw Assignments.invalidName(call.operand(i));
            }
        }
    }

    private static void assignArray(Shell shell, String name, LineFields fields) {
        if (!Text.isName(name)) {
            throw Assignments.invalidName(name);
        }
        List<String> values = new ArrayList<>();
        while (fields.hasNext()) {
            values.add(fields.next());
        }
        Assignments.assignArray(shell, shell.symbols().variable(name), values);
    }

    /** A backslash that quotes the next character cannot also end the line. */
    private static int delimiter(Invocation call) {
        char chosen = Operands.delimiter(call);
        return call.has('N') || (chosen == '\\' && !call.has('r')) ? InputLine.NO_DELIMITER : chosen;
    }

    /** Returns the number of characters that the last of {@code -n} and {@code -N} allows. */
    private static int limit(Invocation call) {
        char last = 'n';
        if (call.has('N')) {
            for (Flags.Flag flag : call.flags().inOrder()) {
                last = flag.letter() == 'n' || flag.letter() == 'N' ? flag.letter() : last;
            }
        }
        return (int) Operands.count(call, last, InputLine.NO_LIMIT, Integer.MAX_VALUE, "invalid number");
    }

    /** Returns the nanoseconds that {@code -t} allows, or else {@code TMOUT}, where zero means no limit. */
    private static long timeout(Invocation call) {
        String given = call.value('t');
        String text = given != null ? given : call.shell().variables().get("TMOUT");
        Long nanoseconds = text == null ? null : parseSeconds(text);
        if (given != null && nanoseconds == null) {
            throw call.failure(given + ": invalid timeout specification");
        }
        return nanoseconds == null || (given == null && nanoseconds == 0) ? NO_TIMEOUT : nanoseconds;
    }

    private static @Nullable Long parseSeconds(String text) {
        String unsigned = text.startsWith("+") || text.startsWith("-") ? text.substring(1) : text;
        int point = unsigned.indexOf('.');
        if (!Text.isDigits("0" + unsigned.replace(".", "")) || point != unsigned.lastIndexOf('.')) {
            return null;
        }
        BigDecimal seconds = new BigDecimal("0" + unsigned);
        // Bash applies the sign to the whole seconds only, so -0.5 passes for 0.5.
        if (text.startsWith("-") && seconds.compareTo(BigDecimal.ONE) >= 0) {
            return null;
        }
        BigDecimal microseconds = seconds.movePointRight(MICROSECOND_DIGITS).setScale(0, RoundingMode.HALF_UP);
        return TimeUnit.MICROSECONDS.toNanos(
                microseconds.min(BigDecimal.valueOf(NO_TIMEOUT)).longValue());
    }
}
