package org.trufflebash.interactive.completion;

import java.util.List;
import java.util.Locale;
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
        return switch (this) {
            case FILE -> new FileNames(shell).files(word);
            case DIRECTORY -> new FileNames(shell).directories(word);
            case COMMAND -> names.commands(word);
            case USER -> names.users(word);
            case ARRAYVAR -> names.variables(word, Attribute.ARRAY);
            case EXPORT -> names.variables(word, Attribute.EXPORT);
            case VARIABLE -> names.variables(word, 0);
            case ALIAS -> Names.startingWith(word, names.aliases());
            case BINDING -> Names.startingWith(word, Keymaps.functionNames());
            case BUILTIN -> Names.startingWith(word, names.builtins(_ -> true));
            case DISABLED -> Names.startingWith(word, names.builtins(shell.commands()::isDisabled));
            case ENABLED -> Names.startingWith(word, names.enabledBuiltins());
            case FUNCTION -> Names.startingWith(word, names.functions());
            case HELPTOPIC ->
                Names.startingWith(word, List.copyOf(HelpTopics.all().keySet()));
            case HOSTNAME -> Names.startingWith(word, names.hosts());
            case JOB, RUNNING, STOPPED -> Names.startingWith(word, names.jobs(this));
            case KEYWORD -> Names.startingWith(word, Keywords.ALL);
            case SETOPT -> Names.startingWith(word, Names.options(Option.Group.SET));
            case SHOPT -> Names.startingWith(word, Names.options(Option.Group.SHOPT));
            case SIGNAL -> Names.startingWith(word, Names.signals());
            case GROUP ->
                Names.startingWith(word, shell.process().system().info().groupNames());
            case SERVICE -> Names.startingWith(word, names.services());
        };
    }
}
