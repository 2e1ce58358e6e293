package org.trufflebash.builtins.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.NameNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** {@code unset} of one ordinary variable, or of one element at a plain index, as stacks and queues do it. */
final class UnsetNode extends BuiltinCallNode {
    private static final int NOT_ORDINARY = Attribute.READONLY | Attribute.NAMEREF | Attribute.DYNAMIC;

    private final BranchProfile element = BranchProfile.create();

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
        if (single && symbol == null) {
            element.enter();
            return removeAtIndex(shell, words[words.length - 1]) ? 0 : runRarely(shell, words);
        } else if (variable == null || variable.has(NOT_ORDINARY)) {
            return runRarely(shell, words);
        }
        shell.variables().unset(variable);
        return 0;
    }

    /** Returns false, with nothing done, if the general rules are needed. */
    @TruffleBoundary
    private static boolean removeAtIndex(Shell shell, Object word) {
        String text = Values.text(word);
        int open = text.indexOf('[');
        Variable variable = open > 0 && text.endsWith("]") ? shell.variables().find(text.substring(0, open)) : null;
        if (variable == null || !Guards.isIndexed(variable) || !Guards.takesElements(shell, variable)) {
            return false;
        }
        IndexedArray array = Guards.indexed(variable);
        long index = Values.toCanonicalNumber(text.substring(open + 1, text.length() - 1));
        index += index < 0 ? array.lastIndex() + 1 : 0;
        if (index >= 0) {
            array.remove(index);
        }
        return index >= 0;
    }
}
