package org.trufflebash.builtins.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;

/** The table of this package's builtins. */
public final class FlowBuiltins {
    private FlowBuiltins() {}

    public static @Nullable Builtin create(String name) {
        return switch (name) {
            case ":", "true" -> new StatusBuiltin(name, 0);
            case "false" -> new StatusBuiltin(name, 1);
            case "break", "continue" -> new BreakBuiltin(name);
            case "return" -> new ReturnBuiltin();
            case "exit" -> new ExitBuiltin();
            case "shift" -> new ShiftBuiltin();
            case "eval" -> new EvalBuiltin();
            case ".", "source" -> new SourceBuiltin(name);
            case "command" -> new CommandBuiltin();
            case "builtin" -> new BuiltinBuiltin();
            default -> null;
        };
    }

    public static List<String> names() {
        return List.of(
                ".",
                ":",
                "break",
                "builtin",
                "command",
                "continue",
                "eval",
                "exit",
                "false",
                "return",
                "shift",
                "source",
                "true");
    }
}
