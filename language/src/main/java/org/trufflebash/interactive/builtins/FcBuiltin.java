package org.trufflebash.interactive.builtins;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.history.History;
import org.trufflebash.history.HistoryReader;
import org.trufflebash.interactive.ExternalEditor;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.LineSource;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.SyntaxError;
import org.trufflebash.text.Text;

/** {@code fc}: lists earlier commands, or edits them and runs them again. */
public final class FcBuiltin extends Builtin {
    private static final int LISTED_BY_DEFAULT = 16;

    public FcBuiltin() {
        super("fc", IRREGULAR, "fc [-e ename] [-lnr] [first] [last] or fc -s [pat=rep] [command]");
    }

    /** The command line, read here because {@code -2} is an operand and not a flag. */
    private record Request(String flags, @Nullable String editor, List<String> operands) {
        boolean has(char letter) {
            return flags.indexOf(letter) >= 0;
        }
    }

    @Override
    protected int run(Invocation call) {

        Request request = parse(call);
        History history = History.of(call.shell());
        if (request.has('s') || "-".equals(request.editor())) {
            return repeat(call, history, request.operands());
        }
        if (lastIndex(history) < 0) {
            return 0;
        }
        List<Integer> range = range(call, history, request);
        return request.has('l') ? list(call, history, range, !request.has('n')) : edit(call, history, range, request);
    }

    private static Request parse(Invocation call) {
        Deque<String> words = new ArrayDeque<>(call.operands());
        StringBuilder flags = new StringBuilder();
        String editor = null;
        while (!words.isEmpty() && isFlagWord(words.getFirst())) {
            String word = words.removeFirst();
            if (word.equals("--")) {
                break;
            }
            int editorFlag = word.indexOf('e');
            flags.append(word, 1, editorFlag < 0 ? word.length() : editorFlag);
            if (editorFlag >= 0) {
                editor = editorFlag + 1 < word.length() ? word.substring(editorFlag + 1) : words.pollFirst();
                if (editor == null) {
                    throw call.usageError("-e: option requires an argument");
                }
            }
        }
        for (int i = 0; i < flags.length(); i++) {
            if ("lnrs".indexOf(flags.charAt(i)) < 0) {
                throw call.usageError("-" + flags.charAt(i) + ": invalid option");
            }
        }
        return new Request(flags.toString(), editor, List.copyOf(words));
    }

    private static boolean isFlagWord(String word) {
        return word.length() > 1 && word.startsWith("-") && !Text.isDigits(word.substring(1));
    }

    /** Returns the index of the command before this one. */
    private static int lastIndex(History history) {
        return history.size() - (history.holdsCurrentCommand() ? 2 : 1);
    }

    private static List<Integer> range(Invocation call, History history, Request request) {
        List<String> operands = request.operands();
        boolean listing = request.has('l');
        int last = lastIndex(history);
        int first = listing ? Math.max(0, last - LISTED_BY_DEFAULT + 1) : last;
        if (!operands.isEmpty()) {
            first = find(call, history, operands.getFirst(), 0, listing);
            if (operands.size() > 1) {
                last = find(call, history, operands.get(1), last, listing);
            } else if (!listing || first > last) {
                last = first;
            }
        }
        List<Integer> range = new ArrayList<>();
        for (int i = Math.min(first, last); i <= Math.max(first, last); i++) {
            range.add(i);
        }
        return first > last || request.has('r') ? range.reversed() : range;
    }

    /** Finds a command by its number, its distance or its first letters; a number out of range gives the fallback. */
    private static int find(Invocation call, History history, String name, int fallback, boolean listing) {
        int last = lastIndex(history);
        if (name.equals("-0")) {
            if (!listing) {
                throw call.failure("history specification out of range");
            }
            return history.size() - 1;
        }
        Long number = Values.parseInteger(name);
        if (number != null) {
            long index = number - history.base();
            if (number <= 0) {
                return number == 0 ? last : (int) Math.max(0, last + 1L + number);
            }
            return index < 0 || index >= last ? fallback : (int) index;
        }
        for (int i = last; i >= 0; i--) {
            if (history.text(i).startsWith(name)) {
                return i;
            }
        }
        throw call.failure("no command found");
    }

    private static int list(Invocation call, History history, List<Integer> range, boolean numbered) {
        String separator = call.shell().isOn(Option.POSIX) ? "\t" : "\t ";
        for (int index : range) {
            call.println((numbered ? Integer.toString(history.base() + index) : "") + separator + history.text(index));
        }
        return 0;
    }

    private static int repeat(Invocation call, History history, List<String> operands) {
        int named = 0;
        while (named < operands.size() && operands.get(named).contains("=")) {
            named++;
        }
        int last = lastIndex(history);
        if (last < 0 || (named < operands.size() && operands.get(named).equals("-0"))) {
            throw call.failure("no command found");
        }
        String command =
                history.text(named < operands.size() ? find(call, history, operands.get(named), last, false) : last);
        for (String change : operands.subList(0, named)) {
            int equals = change.indexOf('=');
            command =
                    equals == 0 ? command : command.replace(change.substring(0, equals), change.substring(equals + 1));
        }
        Shell shell = call.shell();
        Diagnostics.print(shell, command + "\n");
        history.dropCurrentCommand();
        history.offer(shell, command);
        return shell.evaluator().run(shell, Script.nested(shell, command, "fc"));
    }

    private static int edit(Invocation call, History history, List<Integer> range, Request request) {
        StringBuilder commands = new StringBuilder();
        for (int index : range) {
            commands.append(history.text(index)).append('\n');
        }
        history.dropCurrentCommand();
        Shell shell = call.shell();
        String fallback = shell.isOn(Option.POSIX) ? "ed" : "vi";
        String editor = Objects.requireNonNullElse(request.editor(), "${FCEDIT:-${EDITOR:-" + fallback + "}}");
        String edited = ExternalEditor.edit(shell, editor, commands.toString());
        if (edited == null) {
            return 1;
        }
        LineSource lines = LineSource.of(edited, 0);
        return runEchoing(shell, context -> {
            String line = lines.readLine(context);
            Diagnostics.print(shell, Objects.requireNonNullElse(line, ""));
            return line;
        });
    }

    private static int runEchoing(Shell shell, LineSource lines) {
        Parser parser = new Parser(new HistoryReader(shell, lines, 1), 1);
        int status = 0;
        try {
            for (Command command = parser.next(shell.parserOptions());
                    command != null;
                    command = parser.next(shell.parserOptions())) {
                status = shell.evaluator().run(shell, command, null);
            }
        } catch (SyntaxError error) {
            Diagnostics.reportSyntax(shell, "fc", error.diagnostics());
            return Invocation.USAGE_STATUS;
        }
        return status;
    }
}
