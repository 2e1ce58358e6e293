package org.trufflebash.nodes.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.ExternalCommand;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;

/** Decides what a name means when nothing about it is cached. */
public final class Dispatcher {
    private final BuiltinTable builtins;

    public Dispatcher(BuiltinTable builtins) {
        this.builtins = builtins;
    }

    public BuiltinTable builtins() {
        return builtins;
    }

    /** Tells whether the words call {@code exec}, whose redirections stay. */
    public static boolean isExec(Shell shell, Object[] words) {
        boolean exec = Values.equal(words[0], "exec");
        return (exec || (words.length > 1 && Values.equal(words[0], "command") && isExecAfterCommand(words)))
                && shell.function(Values.text(words[0])) == null;
    }

    /** Runs a command; {@code functions} says whether it may be a function. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public int run(Shell shell, Object[] words, boolean functions, boolean lastAct) {
        String name = Values.text(words[0]);
        BuiltinCommand builtin = shell.commands().isDisabled(name) ? null : builtin(name);
        ShellFunction function = functions ? shell.function(name) : null;
        if (function == null && builtin == null) {
            return ExternalCommand.run(shell, words, lastAct);
        }
        shell.process().ruleOutExec();
        if (builtin != null && (function == null || (builtin.isSpecial() && shell.isOn(Option.POSIX)))) {
            return builtin.run(shell, words);
        }
        return Objects.requireNonNull(function).body().call(shell, function, words);
    }

    @TruffleBoundary
    public boolean isSpecialBuiltin(Object name) {
        return builtins.isSpecial(Values.text(name));
    }

    @TruffleBoundary
    public boolean isExternal(Shell shell, Object name) {
        return shell.function(Values.text(name)) == null && builtin(Values.text(name)) == null;
    }

    /** Returns the builtin of a name, enabled or not. */
    public @Nullable BuiltinCommand builtin(String name) {
        return builtins.find(name);
    }

    @TruffleBoundary
    private static boolean isExecAfterCommand(Object[] words) {
        int next = 1;
        while (next < words.length - 1 && List.of("command", "--", "-p").contains(Values.text(words[next]))) {
            next++;
        }
        return "exec".equals(words[next]);
    }
}
