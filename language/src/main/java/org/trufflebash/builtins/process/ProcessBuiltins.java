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
            case "bg" -> new Bg();
            case "disown" -> new Disown();
            case "exec" -> new Exec();
            case "fg" -> new Fg();
            case "jobs" -> new Jobs();
            case "kill" -> new Kill();
            case "suspend" -> new Suspend();
            case "times" -> new Times();
            case "trap" -> new Trap();
            case "ulimit" -> new Ulimit();
            case "umask" -> new Umask();
            case "wait" -> new Wait();
            default -> null;
        };
    }
}
