package org.trufflebash.nodes.call;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** A call such as {@code "$name" args}, which remembers the first few names that it sees. */
@ReportPolymorphism
public abstract class DynamicCallNode extends CallNode {
    DynamicCallNode(Dispatcher dispatcher) {
        super(dispatcher);
    }

    @Override
    public final int execute(Shell shell, Object[] words, boolean lastAct) {
        return executeNamed(shell, Values.text(words[0]), words, lastAct);
    }

    @Override
    public final boolean hasDynamicName() {
        return true;
    }

    abstract int executeNamed(Shell shell, String name, Object[] words, boolean lastAct);

    @Specialization(guards = "call.isNamed(name)", limit = "4")
    static int known(
            Shell shell,
            String name,
            Object[] words,
            boolean lastAct,
            @Cached("link(shell, name)") NamedCallNode call) {
        return call.execute(shell, words, lastAct);
    }

    @Specialization(replaces = "known")
    int general(Shell shell, String name, Object[] words, boolean lastAct) {
        return dispatcher().run(shell, words, true, lastAct);
    }

    final NamedCallNode link(Shell shell, String name) {
        return new NamedCallNode(dispatcher(), shell.symbols().command(name));
    }
}
