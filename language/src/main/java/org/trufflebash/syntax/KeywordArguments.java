package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** Reads a command as {@code set -k} does, which takes assignments from anywhere among its words. */
public final class KeywordArguments {
    private KeywordArguments() {}

    /** Returns the command with those assignments in front, or null if it has none. */
    public static Command.@Nullable Simple moved(Command.Simple command, ParserOptions options) {
        List<Argument> arguments = command.arguments();
        int first = 1;
        while (first < arguments.size() && valueStart(arguments.get(first)) == 0) {
            first++;
        }
        if (first >= arguments.size()) {
            return null;
        }
        List<Assignment> moved = new ArrayList<>(command.assignments());
        List<Argument> kept = new ArrayList<>(arguments.subList(0, first));
        for (Argument argument : arguments.subList(first, arguments.size())) {
            int start = valueStart(argument);
            if (start == 0) {
                kept.add(argument);
            } else {
                String raw = argument.word().raw();
                int end = Text.nameEnd(raw, 0);
                Word value = Fragments.word(
                        raw.substring(start), argument.word().span().line(), options);
                moved.add(new Assignment(
                        raw.substring(0, end), null, start == end + 2, new Assignment.Scalar(value), raw));
            }
        }
        return new Command.Simple(moved, kept, command.redirections(), command.span());
    }

    /** Returns the length of a leading {@code name=} or {@code name+=}, or else 0. */
    private static int valueStart(Argument argument) {
        String raw = argument.word().raw();
        int end = argument.assignment() == null ? Text.nameEnd(raw, 0) : 0;
        return end == 0 ? 0 : raw.startsWith("=", end) ? end + 1 : raw.startsWith("+=", end) ? end + 2 : 0;
    }
}
