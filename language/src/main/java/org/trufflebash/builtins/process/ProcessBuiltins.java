package org.trufflebash.builtins.process;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;

/** The table of this package's builtins. */
public final class ProcessBuiltins {
    private ProcessBuiltins() {}

    public static List<String> names() {
        return List.of(
                "bg", "disown", "exec", "fg", "jobs", "kill", "suspend", "times", "trap", "ulimit", "umask", "wait");
    }

    public static @Nullable Builtin create(String name) {
        return switch (name) {
            case "bg" -> new BgBuiltin();
            case "disown" -> new DisownBuiltin();
            case "exec" -> new ExecBuiltin();
            case "fg" -> new FgBuiltin();
            case "jobs" -> new JobsBuiltin();
            case "kill" -> new KillBuiltin();
            case "suspend" -> new SuspendBuiltin();
            case "times" -> new TimesBuiltin();
            case "trap" -> new TrapBuiltin();
            case "ulimit" -> new UlimitBuiltin();
            case "umask" -> new UmaskBuiltin();
            case "wait" -> new WaitBuiltin();
            default -> null;
        };
    }
}
