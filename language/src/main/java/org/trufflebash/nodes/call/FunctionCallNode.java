package org.trufflebash.nodes.call;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.FunctionBody;
import org.trufflebash.state.command.ShellFunction;

/** Calls a function, and links to the few that a site calls often. */
@ReportPolymorphism
abstract class FunctionCallNode extends ShellNode {
    abstract int execute(Shell shell, ShellFunction function, Object[] words);

    @Specialization(
            guards = {"function.body() == body"},
            limit = "2")
    static int linked(
            Shell shell,
            ShellFunction function,
            Object[] words,
            @Cached("function.body()") FunctionBody body,
            @Cached("create(body.target())") DirectCallNode call) {
        return (int) call.call(shell, function, words);
    }

    @Specialization(replaces = "linked")
    static int any(Shell shell, ShellFunction function, Object[] words) {
        return shell.evaluator().call(shell, function, words);
    }
}
