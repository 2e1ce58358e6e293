package org.trufflebash.builtins.lookup;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.lookup.CommandLookup.Scope;
import org.trufflebash.builtins.lookup.CommandLookup.Style;

/** {@code type}. */
public final class Type extends Builtin {
    public Type() {
        super("type", "afptP", "type [-afptP] name [name ...]");
    }

    @Override
    protected int run(Invocation call) {
        Style style = Style.SENTENCE;
        for (Flags.Flag flag : call.flags().inOrder()) {
            style = switch (flag.letter()) {
                case 't' -> Style.KIND;
                case 'p', 'P' -> Style.PATH;
                default -> style;
            };
        }
        Scope scope = call.has('P') ? Scope.FILES : call.has('f') ? Scope.NO_FUNCTIONS : Scope.EVERYTHING;
        CommandLookup lookup = new CommandLookup(call, style, scope, call.has('a'));
        int status = 0;
        for (String name : call.operands()) {
            status = lookup.describe(name, null) ? status : 1;
        }
        return status;
    }
}
