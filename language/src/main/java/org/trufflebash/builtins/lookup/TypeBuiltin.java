package org.trufflebash.builtins.lookup;

import java.util.Map;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.lookup.CommandLookup.Scope;
import org.trufflebash.builtins.lookup.CommandLookup.Style;

/** {@code type}. It first shortens the long flags of bash 1, such as {@code -path}, which old scripts still use. */
public final class TypeBuiltin extends Builtin {
    private static final String USAGE = "type [-afptP] name [name ...]";
    private static final Map<String, String> LONG_FLAGS =
            Map.of("-type", "-t", "--type", "-t", "-path", "-p", "--path", "-p", "-all", "-a", "--all", "-a");

    private final Builtin withShortFlags = new WithShortFlags();

    public TypeBuiltin() {
        super("type", RAW, USAGE);
    }

    @Override
    protected int run(Invocation call) {
        Object[] words = call.words();
        for (int i = 1; i < words.length && words[i] instanceof String word && word.startsWith("-"); i++) {
            words[i] = LONG_FLAGS.getOrDefault(word, word);
        }
        return withShortFlags.run(call.shell(), words);
    }

    /** The builtin proper. */
    private static final class WithShortFlags extends Builtin {
        WithShortFlags() {
            super("type", "afptP", USAGE);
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
}
