package org.trufflebash.session;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.option.OptionListing;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;

/** The shell's own arguments. Those that stand for an {@link Option} take effect as they are read. */
final class CommandLine {
    /** What the command line asks for beside options. */
    enum Request {
        DEBUGGER,
        DUMP_STRINGS,
        DUMP_PO_STRINGS,
        HELP,
        NO_EDITING,
        NO_PROFILE,
        NO_RC,
        PRETTY_PRINT,
        RESTRICTED,
        VERSION
    }

    private static final int USAGE_STATUS = 2;

    private final Shell shell;
    private final List<String> words;
    private final Set<Request> requests = EnumSet.noneOf(Request.class);
    private final List<Setting> shoptSettings = new ArrayList<>();
    private final Set<Option> mentioned = EnumSet.noneOf(Option.class);
    private int next = 1;
    private @Nullable String rcFile;
    private @Nullable String command;

    /** An {@code -O name} or {@code +O name}. */
    private record Setting(Option option, boolean on) {}

    CommandLine(Shell shell, List<String> words) {
        this.shell = shell;
        this.words = words;
    }

    /** Returns the name that the shell was called by. */
    String program() {
        return words.getFirst();
    }

    /** Tells whether the shell was called by this name, in any directory and as a login shell or not. */
    boolean isCalled(String name) {
        String base = Pathnames.baseName(program());
        return base.equals(name) || (base.startsWith("-") && base.substring(1).equals(name));
    }

    boolean has(Request request) {
        return requests.contains(request);
    }

    boolean dumpsStrings() {
        return has(Request.DUMP_STRINGS) || has(Request.DUMP_PO_STRINGS);
    }

    /** Turns an option on unless the command line has had its say, as in {@code bash -i +H}. */
    void turnOnByDefault(Option option) {
        if (!mentioned.contains(option)) {
            shell.setOption(option, true);
        }
    }

    /** Returns the file that replaces {@code ~/.bashrc}. */
    @Nullable
    String rcFile() {
        return rcFile;
    }

    /** Returns the operand of {@code -c}. */
    @Nullable
    String command() {
        return command;
    }

    /** Returns the words after the options and the command string. */
    List<String> operands() {
        return words.subList(next, words.size());
    }

    /** Reads the long options, which have to come first. One dash will do for them. */
    void readLongOptions() {
        while (next < words.size() && words.get(next).startsWith("-")) {
            String word = words.get(next);
            boolean twoDashes = word.startsWith("--") && word.length() > 2;
            if (readLongOption(word.substring(twoDashes ? 2 : 1))) {
                next++;
            } else if (twoDashes) {
                throw invalid(word);
            } else {
                return;
            }
        }
    }

    private boolean readLongOption(String name) {
        switch (name) {
            case "debug" -> {
                // Only a debugging build of bash does anything with this.
            }
            case "debugger" -> requests.add(Request.DEBUGGER);
            case "dump-po-strings" -> requests.add(Request.DUMP_PO_STRINGS);
            case "dump-strings" -> requests.add(Request.DUMP_STRINGS);
            case "help" -> requests.add(Request.HELP);
            case "init-file", "rcfile" -> {
                if (++next == words.size()) {
                    throw failure(name + ": option requires an argument");
                }
                rcFile = words.get(next);
            }
            case "login" -> shell.setOption(Option.LOGIN_SHELL, true);
            case "noediting" -> requests.add(Request.NO_EDITING);
            case "noprofile" -> requests.add(Request.NO_PROFILE);
            case "norc" -> requests.add(Request.NO_RC);
            case "posix" -> shell.setOption(Option.POSIX, true);
            case "pretty-print" -> requests.add(Request.PRETTY_PRINT);
            case "restricted" -> requests.add(Request.RESTRICTED);
            case "verbose" -> shell.setOption(Option.VERBOSE, true);
            case "version" -> requests.add(Request.VERSION);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Reads the letters, and the command string, which is the first word after all of them. */
    void readLetters() {
        while (next < words.size()
                && (words.get(next).startsWith("-") || words.get(next).startsWith("+"))) {
            String word = words.get(next++);
            if (word.equals("-") || word.equals("--")) {
                break;
            }
            for (int i = 1; i < word.length(); i++) {
                readLetter(word.charAt(i), word.charAt(0) == '-');
            }
        }
        if (shell.isOn(Option.COMMAND_STRING)) {
            if (next == words.size()) {
                throw failure("-c: option requires an argument");
            }
            command = words.get(next++);
        }
    }

    private void readLetter(char letter, boolean on) {
        switch (letter) {
            case 'c' -> shell.setOption(Option.COMMAND_STRING, true);
            case 's' -> shell.setOption(Option.READ_STDIN, true);
            case 'l' -> shell.setOption(Option.LOGIN_SHELL, true);
            case 'D' -> requests.add(Request.DUMP_STRINGS);
            case 'o' -> readNamed(Option.Group.SET, on);
            case 'O' -> readNamed(Option.Group.SHOPT, on);
            default -> {
                Option option = Option.ofLetter(letter);
                if (option == null || (option == Option.RESTRICTED && !on && has(Request.RESTRICTED))) {
                    throw invalid((on ? "-" : "+") + letter);
                } else if (option != Option.RESTRICTED) {
                    set(option, on);
                } else if (on) {
                    requests.add(Request.RESTRICTED);
                }
            }
        }
    }

    private void readNamed(Option.Group group, boolean on) {
        if (next == words.size()) {
            Output.print(shell, OptionListing.of(shell, group, !on));
            return;
        }
        String label = words.get(next++);
        Option option = Option.named(group, label);
        if (option == null) {
            throw failure(
                    group == Option.Group.SET
                            ? "line 0: " + program() + ": " + label + ": invalid option name"
                            : "line 0: " + label + ": invalid shell option name");
        } else if (group == Option.Group.SET) {
            set(option, on);
        } else {
            shoptSettings.add(new Setting(option, on));
        }
    }

    private void set(Option option, boolean on) {
        mentioned.add(option);
        shell.setOption(option, on);
    }

    /** Applies {@code -O} and {@code +O}, which have to come after the defaults of an interactive shell. */
    void applyShoptSettings() {
        for (Setting setting : shoptSettings) {
            shell.setOption(setting.option, setting.on);
        }
    }

    private ExitException invalid(String option) {
        Diagnostics.print(shell, program() + ": " + option + ": invalid option\n");
        if (shell.isOn(Option.ERREXIT)) {
            return new ExitException(1);
        }
        Diagnostics.print(shell, Output.usage(program()));
        return new ExitException(USAGE_STATUS);
    }

    private ExitException failure(String message) {
        Diagnostics.print(shell, program() + ": " + message + "\n");
        return new ExitException(USAGE_STATUS);
    }
}
