package org.trufflebash.interactive.builtins;

import java.util.Objects;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.history.History;
import org.trufflebash.history.HistoryExpansion;
import org.trufflebash.history.HistoryFile;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.time.TimeFormat;

/** {@code history}: lists and edits the history list, and exchanges it with a file. */
public final class HistoryBuiltin extends Builtin {
    private static final int NUMBER_WIDTH = 5;

    public HistoryBuiltin() {
        super(
                "history",
                "acd:npsrw",
                "history [-c] [-d offset] [n] or history -anrw [filename] or history -ps arg [arg...]");
    }

    @Override
    protected int run(Invocation call) {
        History history = History.of(call.shell());
        char fileAction = fileAction(call);
        if (call.has('c')) {
            history.clear();
            if (call.count() == 0) {
                return 0;
            }
        }
        if (call.has('s') || call.has('p')) {
            return call.count() == 0 ? 0 : call.has('s') ? store(call, history) : printExpanded(call, history);
        }
        String position = call.value('d');
        if (position != null) {
            delete(call, history, position);
        } else if (fileAction != 0) {
            return exchange(call, history, fileAction);
        } else if (!call.has('c')) {
            list(call, history);
        }
        return 0;
    }

    private static char fileAction(Invocation call) {
        char action = 0;
        for (char letter : new char[] {'a', 'n', 'r', 'w'}) {
            if (call.has(letter) && action != 0) {
                throw call.failure("cannot use more than one of -anrw");
            }
            action = call.has(letter) ? letter : action;
        }
        return action;
    }

    private static int store(Invocation call, History history) {
        history.dropCurrentCommand();
        history.offer(call.shell(), String.join(" ", call.operands()));
        return 0;
    }

    private static int printExpanded(Invocation call, History history) {
        history.dropCurrentCommand();
        int status = 0;
        for (String operand : call.operands()) {
            String expanded;
            try {
                expanded = HistoryExpansion.expand(call.shell(), operand, '\0').text();
            } catch (ShellError e) {
                call.report(operand + ": history expansion failed");
                status = 1;
                continue;
            }
            call.println(expanded);
        }
        return status;
    }

    private static void delete(Invocation call, History history, String position) {
        int dash = position.indexOf('-', 1);
        String from = dash < 0 ? position : position.substring(0, dash);
        String to = dash < 0 ? position : position.substring(dash + 1);
        if (Values.parseInteger(from) == null || Values.parseInteger(to) == null) {
            throw outOfRange(call, position);
        }
        int first = index(call, history, from);
        int last = index(call, history, to);
        if (first > last) {
            throw call.failure("");
        }
        history.remove(first, last);
    }

    private static int index(Invocation call, History history, String position) {
        long number = Objects.requireNonNull(Values.parseInteger(position));
        long index = number < 0 ? history.size() + number : number - history.base();
        if (index < 0 || index >= history.size()) {
            throw outOfRange(call, position);
        }
        return (int) index;
    }

    private static ShellError outOfRange(Invocation call, String position) {
        return call.failure(position + ": history position out of range");
    }

    private static int exchange(Invocation call, History history, char action) {
        Shell shell = call.shell();
        String path = call.count() > 0 ? call.operand(0) : shell.variables().get("HISTFILE");
        if (call.count() > 0 && shell.isOn(Option.RESTRICTED) && call.operand(0).contains("/")) {
            throw call.failure(path + ": restricted");
        }
        HistoryFile file = new HistoryFile(shell, path != null ? path : HistoryFile.home(shell) + "/.history");
        try {
            switch (action) {
                case 'a' -> history.appendTo(file);
                case 'w' -> history.writeTo(file);
                default -> history.readFrom(file, action == 'n');
            }
            return 0;
        } catch (OsException e) {
            throw call.failure(action == 'a' ? path + ": cannot create: " + e.getMessage() : "");
        }
    }

    private static void list(Invocation call, History history) {
        Shell shell = call.shell();
        String format = shell.variables().get("HISTTIMEFORMAT", "");
        StringBuilder out = new StringBuilder();
        for (int i = history.size() - listed(call, history); i < history.size(); i++) {
            History.Entry entry = history.entries().get(i);
            String number = Integer.toString(history.base() + i);
            out.repeat(' ', Math.max(0, NUMBER_WIDTH - number.length()))
                    .append(number)
                    .append(entry.edited() ? "* " : "  ");
            out.append(format.isEmpty() ? "" : TimeFormat.format(shell, format, entry.time()));
            out.append(entry.text()).append('\n');
        }
        call.print(out.toString());
    }

    private static int listed(Invocation call, History history) {
        if (call.count() == 0) {
            return history.size();
        }
        Long count = Values.parseInteger(call.operand(0));
        if (count == null) {
            throw call.failure(call.operand(0) + ": numeric argument required");
        }
        if (call.count() > 1) {
            call.report("too many arguments");
            call.shell().finish(1);
            throw new AbortException(true);
        }
        return Math.abs(Math.clamp(count, -history.size(), history.size()));
    }
}
