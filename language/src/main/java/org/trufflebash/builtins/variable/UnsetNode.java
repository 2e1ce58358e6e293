package org.trufflebash.builtins.variable;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.nodes.variable.NameNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** {@code unset} of one ordinary variable. */
final class UnsetNode extends BuiltinCallNode {
    private static final int NOT_ORDINARY = Attribute.READONLY | Attribute.NAMEREF | Attribute.DYNAMIC;

    @Child
    private NameNode name = NameNode.create();

    UnsetNode(Builtin builtin) {
        super(builtin);
    }

    @Override
    public int execute(Shell shell, Object[] words) {
        boolean single = words.length == 2 || (words.length == 3 && Values.equal(words[1], "-v"));
        Symbol symbol = single ? name.execute(shell, words[words.length - 1]) : null;
        Variable variable = symbol == null ? null : shell.bindings().find(symbol);
        if (variable == null || variable.has(NOT_ORDINARY)) {
            return runRarely(shell, words);
        }
        shell.variables().unset(variable);
        return 0;
    }
}
