package org.trufflebash.builtins.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.AssignmentWord;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.ArrayElements;
import org.trufflebash.state.Attribute;
import org.trufflebash.state.Bindings;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Symbol;
import org.trufflebash.state.Values;
import org.trufflebash.state.Variable;
import org.trufflebash.text.Text;

/**
 * The usual call of {@code local}, or of {@code declare} in a function: at most one word of flags, then plain names and
 * scalar assignments.
 */
final class LocalNode extends BuiltinNode {
    private static final int MOST_WORDS = 24;
    private static final int SIMPLE_ATTRIBUTES =
            Attribute.NAMEREF | Attribute.INTEGER | Attribute.READONLY | Attribute.INDEXED | Attribute.ASSOCIATIVE;

    /** The attributes of a hidden variable that the general rules look at. */
    private static final int AFFECTS_LOCAL =
            Attribute.READONLY | Attribute.TEMPORARY | Attribute.EXPORT | Attribute.DYNAMIC;

    /** What the first call looked like. Calls that look different take the general path. */
    @CompilationFinal
    private volatile @Nullable Shape shape;

    LocalNode(BuiltinCommand builtin) {
        super(builtin);
    }

    @Override
    public int execute(Shell shell, Object[] words) {
        Shape known = shape;
        if (known == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            known = new Shape(shell, words);
            shape = known;
        }
        if (known.symbols.length == 0 || !known.fits(shell, words)) {
            return runRarely(shell, words);
        }
        known.bind(shell, words);
        return 0;
    }

    private static final class Shape {
        /** The words that are text: the command's name, the flags and bare names. Assignments are null. */
        @CompilationFinal(dimensions = 1)
        private final @Nullable Object[] texts;

        /** The names to bind, which are the last words; none if the call is not of the usual kind. */
        @CompilationFinal(dimensions = 1)
        private final Symbol[] symbols;

        private final int attributes;

        Shape(Shell shell, Object[] words) {
            boolean flagged = words.length > 1
                    && words[1] instanceof String flags
                    && flags.length() == 2
                    && flags.startsWith("-");
            attributes = flagged ? Attribute.ofLetter(((String) words[1]).charAt(1)) : 0;
            texts = new Object[words.length];
            List<Symbol> names = new ArrayList<>();
            boolean usual = words.length <= MOST_WORDS && (!flagged || (attributes & SIMPLE_ATTRIBUTES) != 0);
            for (int i = 0; i < words.length; i++) {
                texts[i] = words[i] instanceof AssignmentWord ? null : words[i];
                Symbol symbol = words[i] instanceof AssignmentWord word
                        ? word.symbol()
                        : Text.isName(Values.text(words[i])) ? shell.symbols().variable(Values.text(words[i])) : null;
                if (i >= (flagged ? 2 : 1)) {
                    usual &= symbol != null && !symbol.isWatched() && !names.contains(symbol);
                    names.add(symbol);
                }
            }
            symbols = usual ? names.toArray(new Symbol[0]) : new Symbol[0];
        }

        @ExplodeLoop
        @SuppressWarnings("ReferenceEquality")
        boolean fits(Shell shell, Object[] words) {
            Bindings bindings = shell.bindings();
            if (words.length != texts.length
                    || bindings.functionScope() == 0
                    || bindings.functionScope() != bindings.depth()
                    || shell.isOn(Option.LOCALVAR_INHERIT)
                    || shell.isOn(Option.ALLEXPORT)
                    ) {
                return false;
            }
            int first = texts.length - symbols.length;
            boolean fits = first == 1 || words[1] == texts[1];
            for (int i = 0; i < symbols.length; i++) {
                Variable hidden = bindings.find(symbols[i]);
                Object word = words[first + i];
                fits = fits
                        
                        && (hidden == null || (hidden.scope() < bindings.depth() && !hidden.has(AFFECTS_LOCAL)))
                        && (texts[first + i] != null ? word == texts[first + i] : isPlain(shell, word, symbols[i]));
            }
            return fits;
        }

        private boolean isPlain(Shell shell, Object word, Symbol symbol) {
            if (!(word instanceof AssignmentWord assignment)
                    || assignment.symbol() != symbol
                    || assignment.subscript() != null
                    || assignment.append()) {
                return false;
            }
            Object value = assignment.value();
            return switch (attributes) {
                case Attribute.INTEGER -> value instanceof Long;
                case Attribute.NAMEREF -> value instanceof String name && isOtherVariable(shell, name, symbol);
                case Attribute.INDEXED, Attribute.ASSOCIATIVE -> false;
                default -> !(value instanceof ArrayElements);
            };
        }

        private static boolean isOtherVariable(Shell shell, String name, Symbol symbol) {
            Symbol target = shell.symbols().findVariable(name);
            return target != null && target != symbol && !target.isWatched();
        }

        @ExplodeLoop
        void bind(Shell shell, Object[] words) {
            int first = texts.length - symbols.length;
            for (int i = 0; i < symbols.length; i++) {
                Variable variable = shell.bindings().push(symbols[i]);
                variable.add(attributes);
                if (words[first + i] instanceof AssignmentWord assignment) {
                    if (attributes == Attribute.NAMEREF && assignment.value() instanceof String name) {
                        variable.setReference(name, shell.symbols().findVariable(name));
                    } else {
                        variable.setScalar(assignment.value());
                    }
                }
            }
        }
    }
}
