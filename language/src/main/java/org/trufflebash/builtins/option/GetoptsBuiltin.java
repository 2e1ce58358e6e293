package org.trufflebash.builtins.option;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Text;

/** {@code getopts}. */
public final class GetoptsBuiltin extends Builtin {
    public GetoptsBuiltin() {
        super("getopts", "", "getopts optstring name [arg ...]");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        if (call.count() < 2) {
            throw call.usageError("");
        }
        Shell shell = call.shell();
        Parameters words = call.count() > 2 ? new Parameters(call.rawOperands(2), 0) : shell.parameters();
        Step step = new Step(shell, call.operand(0), words);
        boolean found = step.take();
        setArgument(shell, step.argument, !step.option.equals("?"));
        String name = call.operand(1);
        if (!Text.isName(name)) {
            throw Assignments.invalidName(name);
        }
        try {
            shell.variables().set(name, step.option);
        } catch (ShellError refusal) {
            call.recover(refusal);
            return found ? Invocation.USAGE_STATUS : 1;
        }
        return found ? 0 : 1;
    }

    /** After a valid option without an argument, {@code OPTARG} has no value but keeps its attributes. */
    private static void setArgument(Shell shell, @Nullable String argument, boolean valid) {
        Variable variable = shell.variables().find("OPTARG");
        if (variable != null && variable.has(Attribute.READONLY) && (argument != null || valid)) {
            shell.report(ShellError.readonly("OPTARG").message());
        } else if (argument == null
                && valid
                && (variable == null || !variable.has(Attribute.ARRAY | Attribute.NAMEREF))) {
            shell.bindings().writable(shell.symbols().variable("OPTARG")).setContents(null);
        } else if (argument == null) {
            shell.variables().unset("OPTARG");
        } else {
            shell.variables().set("OPTARG", argument);
        }
    }

    /** The search for one option. */
    private static final class Step {
        private final Shell shell;
        private final String letters;
        private final Parameters words;
        private int index;
        private int offset;
        private String option = "?";
        private @Nullable String argument;

        Step(Shell shell, String letters, Parameters words) {
            this.shell = shell;
            this.letters = letters;
            this.words = words;
        }

        /** Moves {@code OPTIND} on, and returns false if the options have ended. */
        boolean take() {
            GetoptsPosition position = GetoptsPosition.of(shell);
            index = Math.min(GetoptsPosition.index(shell), words.count() + 1);
            boolean inside = index <= words.count()
                    && position.offset() > 0
                    && position.offset() < word(position.word()).length();
            int current = inside ? position.word() : index;
            offset = inside ? position.offset() : 1;
            String word = word(current);
            boolean found = inside || (word.length() > 1 && word.startsWith("-") && !word.equals("--"));
            if (found) {
                takeLetter(word);
            } else {
                index += word.equals("--") ? 1 : 0;
                offset = 0;
            }
            try {
                shell.variables().set("OPTIND", (long) index);
            } catch (ShellError refusal) {
                shell.report(refusal.message());
            }
            position.moveTo(current, offset);
            return found;
        }

        private void takeLetter(String word) {
            char letter = word.charAt(offset++);
            int at = letter == ':' ? -1 : letters.indexOf(letter);
            boolean wantsArgument = at >= 0 && letters.startsWith(":", at + 1);
            String rest = word.substring(offset);
            if (wantsArgument || rest.isEmpty()) {
                index++;
                offset = 0;
            }
            if (at < 0) {
                refuse(letter, "?", "illegal option");
            } else if (wantsArgument && rest.isEmpty() && index > words.count()) {
                refuse(letter, ":", "option requires an argument");
            } else {
                option = Values.ofByte(letter);
                argument = !wantsArgument ? null : rest.isEmpty() ? word(index++) : rest;
            }
        }

        private void refuse(char letter, String quietOption, String problem) {
            if (letters.startsWith(":")) {
                option = quietOption;
                argument = Values.ofByte(letter);
                return;
            }
            String reporting = shell.variables().get("OPTERR");
            Long level = reporting == null || reporting.isEmpty() ? Long.valueOf(1) : Values.parseInteger(reporting);
            if (level != null && level != 0) {
                Diagnostics.print(shell, shell.name() + ": " + problem + " -- " + letter + "\n");
            }
        }

        private String word(int number) {
            Object value = words.get(number);
            return value == null ? "" : Values.text(value);
        }
    }
}
