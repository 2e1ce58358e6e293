package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflebash.expand.Words;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** Turns an expansion's value into a {@code Long} if it is the text of one, and otherwise into plain text. */
abstract class HoleValueNode extends ShellNode {
    abstract Object execute(Shell shell, Object value);

    @Specialization
    static Object number(Shell shell, Long value) {
        return value;
    }

    @Specialization
    static Object text(Shell shell, String value) {
        return Values.compact(value);
    }

    @Fallback
    static Object expansion(Shell shell, Object value) {
        return text(shell, Values.text(Words.flatten(shell, value)));
    }
}
