package org.trufflebash.builtins.interactive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;

/** The table of this package's builtins. */
public final class InteractiveBuiltins {
    private InteractiveBuiltins() {}

    public static List<String> names() {
        return List.of("bind", "compgen", "complete", "compopt", "fc", "history");
    }

    public static @Nullable Builtin create(String name) {
        return switch (name) {
            case "bind" -> new BindBuiltin();
            case "compgen" -> new CompgenBuiltin();
            case "complete" -> new CompleteBuiltin();
            case "compopt" -> new CompoptBuiltin();
            case "fc" -> new FcBuiltin();
            case "history" -> new HistoryBuiltin();
            default -> null;
        };
    }
}
