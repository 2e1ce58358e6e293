package org.trufflebash.builtins.option;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Declarations;
import org.trufflebash.history.History;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.Printer;

/** {@code set}. It reads its own flags, since each {@code o} in {@code -oo errexit noglob} takes a later word. */
public final class SetBuiltin extends Builtin {
    public SetBuiltin() {
        super("set", IRREGULAR, "set [-abefhkmnptuvxBCEHPT] [-o option-name] [--] [-] [arg ...]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (call.count() == 0) {
            call.print(listing(shell));
            return 0;
        }
        checkLetters(call);
        int next = 0;
        while (next < call.count() && isFlagWord(call.operand(next))) {
            String word = call.operand(next++);
            if (word.equals("--")) {
                shell.setParameters(new Parameters(call.rawOperands(next), 0));
                return 0;
            } else if (word.equals("-")) {
                shell.setOption(Option.XTRACE, false);
                shell.setOption(Option.VERBOSE, false);
                break;
            }
            next = applyWord(call, word, next);
            if (next < 0) {
                return call.specialFailure(Invocation.USAGE_STATUS);
            }
        }
        if (next < call.count()) {
            shell.setParameters(new Parameters(call.rawOperands(next), 0));
        }
        return 0;
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinCallNode(this) {
            @Override
            public int execute(Shell shell, Object[] words) {
                if (words.length == 1 || !Values.equal(words[1], "--")) {
                    return runRarely(shell, words);
                }
                shell.setParameters(new Parameters(words, 2));
                return 0;
            }
        };
    }

    private static boolean isFlagWord(String word) {
        return word.startsWith("-") || word.startsWith("+");
    }

    /** An unknown letter keeps even the flags before it from taking effect. */
    private static void checkLetters(Invocation call) {
        for (int i = 0; i < call.count(); i++) {
            String word = call.operand(i);
            if (word.equals("--") || word.length() < 2 || !isFlagWord(word)) {
                return;
            }
            int end = word.indexOf('o') < 0 ? word.length() : word.indexOf('o');
            for (int at = 1; at < end; at++) {
                optionOf(call, word, at);
            }
            if (end == word.length() - 1 && i + 1 < call.count() && !isFlagWord(call.operand(i + 1))) {
                i++;
            }
        }
    }

    private static Option optionOf(Invocation call, String word, int at) {
        Option option = Option.ofLetter(word.charAt(at));
        if (option == null || (option.group() != Option.Group.SET && option != Option.RESTRICTED)) {
            throw call.usageError("" + word.charAt(0) + word.charAt(at) + ": invalid option");
        }
        return option;
    }

    /** Returns the index of the first operand that the word's flags did not take, or -1 after an error. */
    private static int applyWord(Invocation call, String word, int following) {
        Shell shell = call.shell();
        boolean on = word.charAt(0) == '-';
        int next = following;
        for (int at = 1; at < word.length(); at++) {
            if (word.charAt(at) != 'o') {
                change(call, optionOf(call, word, at), on);
            } else if (next == call.count() || call.operand(next).isEmpty() || isFlagWord(call.operand(next))) {
                call.print(OptionListing.of(shell, Option.Group.SET, !on));
            } else {
                String label = call.operand(next++);
                Option option = Option.named(Option.Group.SET, label);
                if (option == null) {
                    call.report(label + ": invalid option name");
                    return -1;
                }
                change(call, option, on);
            }
        }
        return next;
    }

    private static void change(Invocation call, Option option, boolean on) {
        Shell shell = call.shell();
        if (option != Option.RESTRICTED) {
            shell.setOption(option, on && !(option == Option.NOEXEC && shell.isOn(Option.INTERACTIVE)));
            if (on && option == Option.HISTORY) {
                // This gives HISTSIZE its default and reads the file.
                History.of(shell);
            }
        } else if (on) {
            Restriction.impose(shell);
        } else if (shell.isOn(option)) {
            throw new ShellError(ShellError.Kind.USAGE, "+r: invalid option", 1);
        }
    }

    /** Returns the variables and functions, as {@code set} without arguments prints them. */
    public static String listing(Shell shell) {
        StringBuilder lines = new StringBuilder();
        for (Variable variable : shell.variables().all()) {
            String line = Declarations.assignment(shell, variable);
            if (line != null) {
                lines.append(line).append('\n');
            }
        }
        if (!shell.isOn(Option.POSIX)) {
            for (ShellFunction function : shell.commands().functions()) {
                lines.append(Printer.function(function.name(), function.body().syntax(), false))
                        .append('\n');
            }
        }
        return lines.toString();
    }
}
