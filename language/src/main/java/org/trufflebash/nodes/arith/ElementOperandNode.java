package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.variable.ReadElementNode;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.nodes.variable.WriteElementNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.symbol.Symbols;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Subscripts;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.syntax.arith.ArithmeticParser;

/** A name with a subscript. */
final class ElementOperandNode extends OperandNode {
    private final Template subscript;

    /** Whether the subscript has quotes or dollar signs of its own, which call for another round of expansion. */
    private final boolean needsExpansion;

    private final boolean soleHole;

    private final ConditionProfile associative = ConditionProfile.create();
    private final BranchProfile notNumber = BranchProfile.create();
    private final BranchProfile failure = BranchProfile.create();

    @Child
    private VariableNode name;

    @Child
    private TemplateNode index;

    @Child
    private ReadElementNode read;

    @Child
    private WriteElementNode write;

    ElementOperandNode(Symbols symbols, Symbol symbol, Template subscript) {
        String text = subscript.text();
        this.subscript = subscript;
        needsExpansion = Arithmetic.needsExpansion(text);
        soleHole = text.equals(String.valueOf(ArithmeticParser.HOLE));
        name = new VariableNode(symbol);
        index = new TemplateNode(symbols, subscript);
        read = ReadElementNode.create(symbol);
        write = WriteElementNode.create(symbol, text.replace(String.valueOf(ArithmeticParser.HOLE), ""));
    }

    @Override
    long execute(Shell shell, Object[] holes) {
        if (needsExpansion || associative.profile(name.isAssociative(shell))) {
            return load(shell, key(shell, holes));
        }
        long position = position(shell, holes);
        Variable variable = name.execute(shell);
        return number(shell, variable, read.execute(shell, variable, position));
    }

    @Override
    Object key(Shell shell, Object[] holes) {
        if (needsExpansion) {
            return Subscripts.key(
                    shell, name.executeFully(shell), subscript.fill(holes), Subscripts.isLiteralForSyntax(shell));
        } else if (associative.profile(name.isAssociative(shell))) {
            return soleHole ? Values.text(holes[subscript.firstHole()]) : subscript.fill(holes);
        }
        return position(shell, holes);
    }

    private long position(Shell shell, Object[] holes) {
        try {
            return index.execute(shell, holes);
        } catch (ShellError e) {
            failure.enter();
            throw shell.abandon(e);
        }
    }

    @Override
    long load(Shell shell, Object key) {
        Variable variable = name.execute(shell);
        return number(shell, variable, read.execute(shell, variable, key));
    }

    private long number(Shell shell, @Nullable Variable variable, @Nullable Object value) {
        if (value instanceof Long number) {
            return number;
        }
        notNumber.enter();
        if (value == null && variable != null && variable.isSet()) {
            return 0;
        }
        return Arithmetic.valueOfElement(shell, name.symbol(), value, subscript.level() - 1);
    }

    @Override
    void store(Shell shell, Object[] holes, Object key, long value) {
        if (key instanceof Long position ? position < 0 : needsExpansion && "".equals(key)) {
            failure.enter();
            Arithmetic.storeElement(shell, name.symbol(), key, subscript.fill(holes), value);
        } else {
            write.execute(shell, name.execute(shell), key, value);
        }
    }

    /** Up to level 51, a key is expanded for the load and again for the store. */
    @Override
    Object keyAgain(Shell shell, Object[] holes, Object key) {
        return needsExpansion && key instanceof String && shell.options().isCompatibleWith(51)
                ? key(shell, holes)
                : key;
    }
}
