package org.trufflebash.builtins.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.expand.AssignmentWord;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.state.value.IndexedArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Bindings;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.arith.ArithmeticParser;
import org.trufflebash.text.Text;

/** The usual call of {@code local}, or of {@code declare} in a function: the same flags and names each time. */
final class LocalNode extends BuiltinCallNode {
    private static final int MOST_WORDS = 32;
    private static final int SIMPLE_ATTRIBUTES =
            Attribute.NAMEREF | Attribute.INTEGER | Attribute.READONLY | Attribute.ARRAY;

    /** The attributes of a hidden variable that the general rules look at. */
    private static final int AFFECTS_LOCAL =
            Attribute.READONLY | Attribute.TEMPORARY | Attribute.FROM_CALL | Attribute.DYNAMIC;

    private final BranchProfile unusual = BranchProfile.create();

    /** What the first call looked like. Calls that look different take the general path. */
    @CompilationFinal
    private @Nullable Shape shape;

    LocalNode(Builtin builtin) {
        super(builtin);
    }

    @Override
    @ExplodeLoop
    public int execute(Shell shell, Object[] words) {
        Shape known = shape;
        if (known == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            known = new Shape(shell, words);
            shape = known;
        }
        if (!known.fits(shell, words)) {
            return runRarely(shell, words);
        }
        int first = known.texts.length - known.symbols.length;
        int done = 0;
        for (int i = 0; i < known.symbols.length; i++) {
            if (done == i
                    && declare(
                            shell,
                            known.symbols[i],
                            known.attributes,
                            words[first + i] instanceof AssignmentWord assignment ? assignment.value() : null)) {
                done++;
            }
        }
        if (done == known.symbols.length) {
            return 0;
        }
        unusual.enter();
        return runRarely(shell, without(words, first, done));
    }

    @TruffleBoundary
    private static Object[] without(Object[] words, int first, int count) {
        Object[] rest = Arrays.copyOf(words, words.length - count);
        System.arraycopy(words, first + count, rest, first, rest.length - first);
        return rest;
    }

    /** Returns false, with nothing done, if the general rules are needed. */
    @TruffleBoundary
    private static boolean declare(Shell shell, Symbol symbol, int attributes, @Nullable Object given) {
        Object value = (attributes & Attribute.INTEGER) != 0 && given instanceof String text ? asNumber(text) : given;
        Bindings bindings = shell.bindings();
        Variable hidden = bindings.find(symbol);
        if (hidden != null && (hidden.has(AFFECTS_LOCAL) || hidden.scope() == bindings.depth())) {

            return !hidden.has(AFFECTS_LOCAL) && declareAgain(shell, hidden, attributes, value);
        }
        int inherited = hidden == null ? 0 : hidden.flags() & Attribute.EXPORT;
        if (value instanceof ArrayElements elements) {
            ShellArray array = (attributes & ~Attribute.ARRAY & ~Attribute.READONLY) != 0
                    ? null
                    : elements.toPlainArray((attributes & Attribute.ASSOCIATIVE) != 0);
            if (array != null) {
                int kind = array instanceof IndexedArray ? Attribute.INDEXED : 0;
                bindings.push(symbol, attributes | inherited | kind).setContents(array);
            }
            return array != null;
        } else if (value == null) {
            bindings.push(symbol, attributes | inherited);
        } else if (attributes == Attribute.NAMEREF) {
            Symbol target = value instanceof String name ? shell.symbols().findVariable(name) : null;
            if (target == null || target == symbol || target.isWatched()) {
                return false;
            }
            bindings.push(symbol, inherited).setReference(target.name(), target);
        } else if ((attributes & Attribute.ARRAY) != 0
                || ((attributes & Attribute.INTEGER) != 0 && !(value instanceof Long))) {
            return false;
        } else {
            bindings.push(symbol, attributes | inherited).setScalar(value);
        }
        return true;
    }

    /** Returns the value of text that is one number, and any other text as it is. */
    private static Object asNumber(String text) {
        Long number = ArithmeticParser.parseNumber(text);
        return number != null ? number : text;
    }

    private static boolean declareAgain(Shell shell, Variable local, int attributes, @Nullable Object value) {
        boolean integer = attributes == Attribute.INTEGER && local.has(Attribute.INTEGER);
        if (integer
                ? !Guards.takesNumber(shell, local) || !(value == null || value instanceof Long)
                : attributes != 0 || value instanceof ArrayElements || !Guards.takesText(shell, local)) {
            return false;
        } else if (value != null) {
            local.setScalar(value);
        }
        return true;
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
            int first = 1;
            int given = 0;
            for (; first < words.length && words[first] instanceof String flags && flags.startsWith("-"); first++) {
                given |= attributesOf(flags);
            }
            attributes = given;
            boolean usual = words.length <= MOST_WORDS
                    && (given & ~SIMPLE_ATTRIBUTES) == 0
                    && (given & Attribute.ARRAY) != Attribute.ARRAY
                    && ((given & Attribute.NAMEREF) == 0 || given == Attribute.NAMEREF);
            texts = new Object[words.length];
            Symbol[] names = new Symbol[words.length - first];
            for (int i = 0; usual && i < words.length; i++) {
                texts[i] = words[i] instanceof AssignmentWord ? null : words[i];
                Symbol symbol = i < first ? null : symbolOf(shell, words[i]);
                if (symbol != null) {
                    names[i - first] = symbol;
                }
                usual = i < first || (symbol != null && !symbol.isWatched());
            }
            symbols = usual ? names : new Symbol[0];
        }

        /** Returns all bits for a word with anything but the letters of attributes. */
        private static int attributesOf(String flags) {
            int attributes = flags.length() > 1 ? 0 : -1;
            for (int i = 1; i < flags.length(); i++) {
                int attribute = Attribute.ofLetter(flags.charAt(i));
                attributes |= attribute == 0 ? -1 : attribute;
            }
            return attributes;
        }

        private static @Nullable Symbol symbolOf(Shell shell, Object word) {
            if (word instanceof AssignmentWord assignment) {
                return assignment.symbol();
            }
            return word instanceof String name && Text.isName(name)
                    ? shell.symbols().variable(name)
                    : null;
        }

        @ExplodeLoop
        boolean fits(Shell shell, Object[] words) {
            Bindings bindings = shell.bindings();
            if (symbols.length == 0
                    || words.length != texts.length
                    || bindings.functionScope() == 0
                    || bindings.functionScope() != bindings.depth()
                    || shell.isOn(Option.LOCALVAR_INHERIT)
                    || shell.isOn(Option.ALLEXPORT)) {
                return false;
            }
            int first = texts.length - symbols.length;
            boolean fits = true;
            for (int i = 1; i < texts.length; i++) {
                fits = fits && (texts[i] != null ? words[i] == texts[i] : assigns(words[i], symbols[i - first]));
            }
            return fits;
        }

        private static boolean assigns(Object word, Symbol symbol) {
            return word instanceof AssignmentWord assignment
                    && assignment.symbol() == symbol
                    && assignment.subscript() == null
                    && !assignment.append();
        }
    }
}
