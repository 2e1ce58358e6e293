package org.trufflebash.interactive.completion;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.HelpTopics;
import org.trufflebash.interactive.keymap.Keymaps;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.syntax.Keywords;

/** The kinds of name that the shell can list by itself, in the order in which their matches are generated. */
public enum Action {
    ALIAS('a'),
    ARRAYVAR,
    BINDING,
    BUILTIN('b'),
    DISABLED,
    ENABLED,
    EXPORT('e'),
    FUNCTION,
    HELPTOPIC,
    HOSTNAME,
    JOB('j'),
    KEYWORD('k'),
    RUNNING,
    SETOPT,
    SHOPT,
    SIGNAL,
    STOPPED,
    VARIABLE('v'),
    COMMAND('c'),
    FILE('f'),
    USER('u'),
    GROUP('g'),
    SERVICE('s'),
    DIRECTORY('d');

    /** These read more into the word than a prefix, such as quotes or a tilde, or would take long to list. */
    private static final Set<Action> MATCHING_THEMSELVES =
            EnumSet.of(FILE, DIRECTORY, COMMAND, USER, ARRAYVAR, EXPORT, VARIABLE);

    private final char letter;

    Action() {
        this('\0');
    }

    Action(char letter) {
        this.letter = letter;
    }

    public static @Nullable Action ofLetter(char letter) {
        for (Action action : values()) {
            if (action.letter == letter) {
                return action;
            }
        }
        return null;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String flag() {
        return letter == 0 ? "-A " + label() : "-" + letter;
    }

    /** Returns the names of this kind that start with the word. */
    public List<String> candidates(Shell shell, String word) {
        Names names = new Names(shell);
        List<String> found = switch (this) {
            case FILE -> new FileNames(shell).files(word);
            case DIRECTORY -> new FileNames(shell).directories(word);
            case COMMAND -> names.commands(word);
            case USER -> names.users(word);
            case ARRAYVAR -> names.variables(word, Attribute.ARRAY);
            case EXPORT -> names.variables(word, Attribute.EXPORT);
            case VARIABLE -> names.variables(word, 0);
            case ALIAS -> names.aliases();
            case BINDING -> Keymaps.functionNames();
            case BUILTIN -> names.builtins(_ -> true);
            case DISABLED -> names.builtins(shell.commands()::isDisabled);
            case ENABLED -> names.enabledBuiltins();
            case FUNCTION -> names.functions();
            case HELPTOPIC -> List.copyOf(HelpTopics.all().keySet());
            case HOSTNAME -> names.hosts();
            case JOB, RUNNING, STOPPED -> names.jobs(this);
            case KEYWORD -> Keywords.ALL;
            case SETOPT -> Names.options(Option.Group.SET);
            case SHOPT -> Names.options(Option.Group.SHOPT);
            case SIGNAL -> Names.signals();
            case GROUP -> shell.process().system().info().groupNames();
            case SERVICE -> names.services();
        };
        return MATCHING_THEMSELVES.contains(this) ? found : Names.startingWith(word, found);
    }
}
