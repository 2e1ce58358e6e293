package org.trufflebash.builtins.io;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.io.format.PlainFormat;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.NameNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Variable;

/** {@code printf} and {@code printf -v name} with a {@link PlainFormat} that keeps coming back. */
@ImportStatic(Values.class)
abstract class PrintfNode extends BuiltinCallNode {
    @Child
    private NameNode target = NameNode.create();

    PrintfNode(Builtin builtin) {
        super(builtin);
    }

    @Override
    public final int execute(Shell shell, Object[] words) {
        boolean stores = words.length > 3 && Values.equal(words[1], "-v");
        int first = stores ? 4 : 2;
        PlainFormat format = words.length >= first ? executeParse(words[first - 1]) : null;
        String text = format == null ? null : format.apply(words, first, shell.joiner());
        if (text == null) {
            return runRarely(shell, words);
        } else if (!stores) {
            return print(shell, text);
        }
        Symbol symbol = target.execute(shell, words[2]);
        Variable variable = symbol == null ? null : shell.bindings().find(symbol);
        if (variable != null && Guards.takesText(shell, variable)) {
            variable.setContents(text);
        } else if (symbol != null && variable == null && !symbol.isWatched()) {
            Assignments.assign(shell, symbol, text, false);
        } else {
            return runRarely(shell, words);
        }
        return 0;
    }

    abstract @Nullable PlainFormat executeParse(Object format);

    @Specialization(guards = "sameText(format, cachedFormat)", limit = "2")
    static @Nullable PlainFormat known(
            String format,
            @Cached("format") String cachedFormat,
            @Cached("compile(format)") @Nullable PlainFormat parsed) {
        return parsed;
    }

    @Specialization(replaces = "known")
    static @Nullable PlainFormat changing(Object format) {
        return null;
    }

    static @Nullable PlainFormat compile(String format) {
        return format.startsWith("-") ? null : PlainFormat.parse(format);
    }
}
