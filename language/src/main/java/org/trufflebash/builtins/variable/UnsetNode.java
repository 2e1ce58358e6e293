package org.trufflebash.builtins.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
import org.trufflebash.text.Text;

/** {@code unset} of ordinary variables, or of one element at a plain index, as stacks and queues do it. */
final class UnsetNode extends BuiltinCallNode {
    private static final int NOT_ORDINARY = Attribute.READONLY | Attribute.NAMEREF | Attribute.DYNAMIC;

    private final BranchProfile element = BranchProfile.create();
    private final BranchProfile several = BranchProfile.create();

    /** The words of the first call with several operands. Constant words are the same array each time. */
    private @Nullable Names names;

    /** There are no symbols unless the operands are all different names. */
    @SuppressWarnings("ArrayRecordComponent") // These are never compared.
    private record Names(Object[] words, Symbol[] symbols) {}

    @Child
    private NameNode name = NameNode.create();

    UnsetNode(Builtin builtin) {
        super(builtin);
    }

    @Override
    public int execute(Shell shell, Object[] words) {
        boolean onlyVariables = words.length > 2 && Values.equal(words[1], "-v");
        int first = onlyVariables ? 2 : 1;
        if (words.length != first + 1) {
            several.enter();
            return unsetAll(shell, words, first) ? 0 : runRarely(shell, words);
        }
        Symbol symbol = name.execute(shell, words[first]);
        if (symbol == null) {
            element.enter();
            return removeAtIndex(shell, words[first]) ? 0 : runRarely(shell, words);
        } else if (!isOrdinary(shell, symbol, onlyVariables)) {
            return runRarely(shell, words);
        }
        unset(shell, symbol);
        return 0;
    }

    /** Without {@code -v}, a name that is no variable may mean a function. */
    private static boolean isOrdinary(Shell shell, Symbol symbol, boolean onlyVariables) {
        Variable variable = shell.bindings().find(symbol);
        return variable == null ? onlyVariables || shell.function(symbol.name()) == null : !variable.has(NOT_ORDINARY);
    }

    private static void unset(Shell shell, Symbol symbol) {
        Variable variable = shell.bindings().find(symbol);
        if (variable != null) {
            shell.variables().unset(variable);
        }
    }

    /** Returns false, with nothing done, if the general rules are needed. */
    @TruffleBoundary
    private boolean unsetAll(Shell shell, Object[] words, int first) {
        Names known = names;
        if (known == null) {
            known = new Names(words, symbolsOf(shell, words, first));
            names = known;
        }
        boolean ordinary = known.words == words && known.symbols.length > 0;
        for (int i = 0; ordinary && i < known.symbols.length; i++) {
            ordinary = isOrdinary(shell, known.symbols[i], first > 1);
        }
        for (int i = 0; ordinary && i < known.symbols.length; i++) {
            unset(shell, known.symbols[i]);
        }
        return ordinary;
    }

    private static Symbol[] symbolsOf(Shell shell, Object[] words, int first) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (int i = first; i < words.length; i++) {
            if (!(words[i] instanceof String word
                    && Text.isName(word)
                    && symbols.add(shell.symbols().variable(word)))) {
                return new Symbol[0];
            }
        }
        return symbols.toArray(new Symbol[0]);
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
        long index = plainIndex(shell, text.substring(open + 1, text.length() - 1));
        index += index < 0 ? array.lastIndex() + 1 : 0;
        if (index >= 0) {
            array.remove(index);
        }
        return index >= 0;
    }

    /** Returns the number that a subscript is or names, or {@link Values#NOT_A_NUMBER}. */
    private static long plainIndex(Shell shell, String subscript) {
        if (!Text.isName(subscript)) {
            return Values.toCanonicalNumber(subscript);
        }
        Variable variable = shell.variables().find(subscript);
        return variable != null && variable.isNumber() ? variable.number() : Values.NOT_A_NUMBER;
    }
}
