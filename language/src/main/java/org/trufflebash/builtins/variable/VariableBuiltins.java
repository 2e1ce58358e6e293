package org.trufflebash.builtins.variable;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.state.Attribute;

/** The table of this package's builtins. */
public final class VariableBuiltins {
    private VariableBuiltins() {}

    public static @Nullable Builtin create(String name) {
        return switch (name) {
            case "declare", "typeset" -> new DeclareBuiltin(name);
            case "local" -> new LocalBuiltin();
            case "export" -> new MarkBuiltin(name, Attribute.EXPORT, "export [-fn] [name[=value] ...] or export -p");
            case "readonly" ->
                new MarkBuiltin(name, Attribute.READONLY, "readonly [-aAf] [name[=value] ...] or readonly -p");
            case "unset" -> new UnsetBuiltin();
            case "let" -> new LetBuiltin();
            default -> null;
        };
    }

    public static List<String> names() {
        return List.of("declare", "export", "let", "local", "readonly", "typeset", "unset");
    }
}
