package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a command as {@code set -k} does, which takes assignments from anywhere among its words. */
public final class KeywordArguments {
    private KeywordArguments() {}

    /** Returns the command with those assignments in front, or null if it has none. */
    public static Command.@Nullable Simple moved(Command.Simple command, ParserOptions options) {
        List<Assignment> moved = new ArrayList<>(command.assignments());
        List<Argument> kept = new ArrayList<>();
        for (Argument argument : command.arguments()) {
            Assignment assignment = kept.isEmpty() ? null : Fragments.assignment(argument.word(), options);
            if (assignment == null) {
                kept.add(argument);
            } else {
                moved.add(assignment);
            }
        }
        return kept.size() == command.arguments().size()
                ? null
                : new Command.Simple(moved, kept, command.redirections(), command.span());
    }
}
