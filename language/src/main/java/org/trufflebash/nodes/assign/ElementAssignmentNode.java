package org.trufflebash.nodes.assign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.expand.AssignmentWord;
import org.trufflebash.expand.Tracer;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.parameter.SubscriptNode;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.nodes.variable.WriteElementNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.syntax.Subscript;

/** {@code name[subscript]=word} and {@code name[subscript]+=word}. */
public final class ElementAssignmentNode extends AssignmentNode {
    private final String rawSubscript;
    private final boolean append;

    /** Whether the subscript is empty, {@code @} or {@code *}. */
    private final boolean suspect;

    @Child
    private VariableNode name;

    @Child
    private SubscriptNode subscript;

    @Child
    private ValueNode value;

    @Child
    private WriteElementNode write;

    public ElementAssignmentNode(
            Symbol symbol, Subscript written, SubscriptNode subscript, boolean append, ValueNode value) {
        this.subscript = subscript;
        this.append = append;
        this.value = value;
        rawSubscript = written.raw();
        suspect = written.isAll() || rawSubscript.isEmpty();
        name = new VariableNode(symbol);
        write = WriteElementNode.create(symbol, rawSubscript);
    }

    @Override
    public void execute(Shell shell, boolean traced) {
        Object result = value.execute(shell);
        if (traced) {
            Tracer.assignment(shell, target(), result);
        }
        if (suspect) {
            Assignments.checkSubscript(Assignments.arrayPlaceOf(shell, name.symbol()), rawSubscript);
        }
        if (append) {
            append(shell, subscript.execute(shell, name), result);
        } else if (subscript.isKey(shell, name)) {
            String key = subscript.key(shell);
            write.execute(shell, name.execute(shell), key, result);
        } else {
            long index = subscript.index(shell);
            write.execute(shell, name.execute(shell), index, result);
        }
    }

    private void append(Shell shell, Object key, Object result) {
        Assignments.assignElement(
                shell, Assignments.arrayPlaceOf(shell, name.symbol()), key, rawSubscript, result, true);
    }

    @TruffleBoundary
    private String target() {
        return new AssignmentWord(name.symbol(), rawSubscript, append, "").target();
    }
}
