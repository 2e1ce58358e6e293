package org.trufflebash.builtins.io.format;

import java.time.Instant;
import java.util.List;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.os.backend.NumberStyle;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellLocale;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.text.Escapes;
import org.trufflebash.text.Quoting;
import org.trufflebash.text.Text;
import org.trufflebash.time.TimeFormat;

/** One call of {@code printf}. It reads the format as it goes, which costs no more than looking up a parsed one. */
public final class Formatter {
    private static final Padding PLAIN = new Padding(0, 0, Padding.NO_PRECISION);
    private static final String LENGTH_MODIFIERS = "hjlLtz";
    private static final long NOW = -1;
    private static final long SHELL_START = -2;

    /** Bash formats a time into a buffer of this size, and prints nothing if it does not fit. */
    private static final int TIME_BUFFER = 128;

    private final Shell shell;
    private final String format;

    private final Arguments arguments;
    private final Result result;
    private final StringBuilder out;
    private int offset;

    /** Where in the result this round of the format began. */
    private long roundStart;

    private boolean stopped;
    private boolean failed;

    /** Takes the format and the arguments from the call's operands. */
    public Formatter(Invocation call, boolean printing) {
        this.shell = call.shell();
        this.format = call.operand(0);
        this.result = new Result(call, printing);
        this.out = result.text();
        this.arguments = new Arguments(call, result);
    }

    /** Returns the result, less any lines that had to be printed ahead of a diagnostic. */
    public String format() {
        do {
            roundStart = result.length();
            offset = 0;
            while (offset < format.length() && !stopped) {
                char c = format.charAt(offset++);
                if (c == '%') {
                    conversion();
                    result.checkpoint();
                } else if (c == '\\') {
                    escape();
                } else {
                    out.append(c);
                }
            }
        } while (!stopped && arguments.hasNext() && arguments.anyUsed());
        return out.toString();
    }

    public int status() {
        return failed || arguments.anyMalformed() ? 1 : 0;
    }

    private void escape() {
        if (accept('n')) {
            out.append('\n');
            return;
        }
        Escapes escapes = new Escapes(Escapes.Dialect.FORMAT, shell.encoding());
        offset = escapes.decodeOne(format, offset - 1, out);
        report(escapes.warnings());
    }

    private void conversion() {
        int start = offset - 1;
        if (accept('%')) {
            out.append('%');
            return;
        }
        Padding layout = peek() >= 'A' ? PLAIN : layout();
        boolean longDouble = !shell.isOn(Option.POSIX);
        while (peek() != 's' && peek() != 'd' && LENGTH_MODIFIERS.indexOf(peek()) >= 0) {
            longDouble |= format.charAt(offset++) == 'L';
        }
        if (offset == format.length()) {
            fail("`" + format.substring(start) + "': missing format character");
            return;
        }
        char letter = format.charAt(offset++);
        switch (letter) {
            case 'd', 'i', 'o', 'u', 'x', 'X' -> {
                NumberStyle numbers = layout.has(Padding.GROUPED) ? ShellLocale.numbers(shell) : NumberStyle.C;
                IntegerFormat.append(
                        result, arguments.nextInteger(IntegerFormat.isSigned(letter)), letter, layout, numbers);
            }
            case 'a', 'A', 'e', 'E', 'f', 'F', 'g', 'G' -> {
                Real.Type type = longDouble ? Real.Type.LONG_DOUBLE : Real.Type.DOUBLE;
                NumberStyle numbers = ShellLocale.numbers(shell);
                RealFormat.append(result, arguments.nextReal(type, numbers.point()), type, letter, layout, numbers);
            }
            case '(' -> time(start, layout);
            case 'n' -> storeCount(arguments.nextText());
            default -> text(letter, layout);
        }
    }

    private Padding layout() {
        int flags = 0;
        while (Padding.FLAG_CHARACTERS.indexOf(peek()) >= 0) {
            flags |= 1 << Padding.FLAG_CHARACTERS.indexOf(format.charAt(offset++));
        }
        Padding layout = new Padding(flags, 0, Padding.NO_PRECISION).withWidth(size());
        if (!accept('.')) {
            return layout;
        }
        return layout.withPrecision(accept('-') ? -1 - size() : size());
    }

    private int size() {
        if (accept('*')) {
            return arguments.nextSize();
        }
        long size = 0;
        while (Text.isDigit(peek())) {
            size = Math.min(size * 10 + format.charAt(offset++) - '0', Integer.MAX_VALUE);
        }
        return (int) size;
    }

    private void text(char letter, Padding layout) {
        if (letter == 's' && layout.isPlain()) {
            Values.append(out, arguments.nextValue());
            return;
        }
        switch (letter) {
            case 's' -> layout.appendText(result, layout.truncate(arguments.nextText()));
            case 'c' -> layout.appendText(result, (arguments.nextText() + '\0').substring(0, 1));
            case 'q' -> layout.appendText(result, layout.truncate(quote(arguments.nextText())));
            case 'Q' -> layout.appendText(result, quote(layout.truncate(arguments.nextText())));
            case 'b' -> {
                Escapes escapes = new Escapes(Escapes.Dialect.ARGUMENT, shell.encoding());
                String decoded = escapes.decode(arguments.nextText());
                report(escapes.warnings());
                layout.appendText(result, layout.truncate(decoded));
                stopped = escapes.stopped();
            }
            default -> fail("`" + letter + "': invalid format character");
        }
    }

    private String quote(String text) {
        return Quoting.backslashed(text, shell.encoding());
    }

    private void time(int start, Padding layout) {
        int open = offset;
        for (int depth = 1; depth > 0 && offset < format.length(); offset++) {
            depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
        }
        if (!accept('T')) {
            result.report("warning: `" + peek() + "': invalid time format specification");
            out.append('%');
            offset = start + 1;
            return;
        }
        String timeFormat = format.substring(open, offset - 2);
        long time = arguments.hasNext() ? arguments.nextInteger(true) : NOW;
        long second = time == NOW ? Instant.now().getEpochSecond() : time == SHELL_START ? shell.startTime() : time;
        String text = TimeFormat.format(shell, timeFormat.isEmpty() ? "%X" : timeFormat, second);
        layout.appendText(result, text.length() < TIME_BUFFER ? layout.truncate(text) : "");
    }

    private void storeCount(String name) {
        if (Text.isName(name)) {
            Assignments.assignOperand(shell, name, result.length() - roundStart);
        } else if (!name.isEmpty()) {
            fail(Assignments.invalidName(name).message());
        }
    }

    private char peek() {
        return offset < format.length() ? format.charAt(offset) : '\0';
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        if (found) {
            offset++;
        }
        return found;
    }

    private void fail(String message) {
        result.report(message);
        stopped = true;
        failed = true;
    }

    private void report(List<String> messages) {
        for (String message : messages) {
            result.report(message);
        }
    }
}
