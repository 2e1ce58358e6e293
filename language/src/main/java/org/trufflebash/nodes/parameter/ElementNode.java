package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Parameter;
import org.trufflebash.nodes.variable.ReadElementNode;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Symbol;

/** <code>${name[subscript]}</code>. */
public final class ElementNode extends ParameterNode {
    @Child
    private VariableNode name;

    @Child
    private SubscriptNode subscript;

    @Child
    private ReadElementNode read;

    public ElementNode(Symbol symbol, String rawSubscript, SubscriptNode subscript) {
        super(new Parameter(symbol.name(), rawSubscript));
        this.subscript = subscript;
        name = new VariableNode(symbol);
        read = ReadElementNode.create(symbol);
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        Shell shell = shell(frame);
        Object key = subscript.execute(frame, name);
        return read.execute(shell, name.execute(shell), key);
    }
}
