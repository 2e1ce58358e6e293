package org.trufflebash.nodes.assign;

import java.util.List;
import java.util.function.Supplier;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.nodes.word.LazyNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.syntax.Assignment;

/** Expands {@code ( elements )}. The words of an associative array are not split, so there is a reading for each kind. */
public final class ArrayLiteralNode extends ShellNode {
    private final List<Assignment.Element> written;
    private final boolean keyed;

    @Child
    private ValueNode forIndexed;

    @Child
    private ValueNode forAssociative;

    /** Each reading gives an {@code Object[]} of items; {@code keyed} says whether any element has a subscript. */
    public ArrayLiteralNode(
            List<Assignment.Element> written,
            boolean keyed,
            Supplier<ValueNode> forIndexed,
            Supplier<ValueNode> forAssociative) {
        this.written = written;
        this.keyed = keyed;
        this.forIndexed = new LazyNode(forIndexed);
        this.forAssociative = new LazyNode(forAssociative);
    }

    boolean isKeyed() {
        return keyed;
    }

    public ArrayElements execute(Shell shell, boolean associative) {
        return new ArrayElements(
                (Object[]) (associative ? forAssociative.execute(shell) : forIndexed.execute(shell)), written);
    }

    /** {@code [subscript]=value}. */
    public static final class KeyedElement extends ValueNode {
        private final boolean append;

        @Child
        private ValueNode subscript;

        @Child
        private ValueNode value;

        public KeyedElement(ValueNode subscript, boolean append, ValueNode value) {
            this.subscript = subscript;
            this.append = append;
            this.value = value;
        }

        @Override
        public Object execute(Shell shell) {
            return new ArrayElements.Keyed(subscript.execute(shell), append, value.execute(shell));
        }
    }
}
