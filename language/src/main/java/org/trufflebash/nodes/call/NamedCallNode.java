package org.trufflebash.nodes.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.ExternalCommand;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.FunctionBody;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellFunction;
import org.trufflebash.state.Symbol;
import org.trufflebash.state.Values;

/** A call whose name is known. Whether a function of that name exists is one array read. */
public abstract class NamedCallNode extends CallNode {
    private final Symbol name;
    private final @Nullable BuiltinCommand builtin;
    private final boolean special;
    private final BranchProfile overridden = BranchProfile.create();

    NamedCallNode(Dispatcher dispatcher, Symbol name) {
        super(dispatcher);
        this.name = name;
        builtin = dispatcher.builtin(name.name());
        special = builtin != null && builtin.isSpecial();
    }

    public static NamedCallNode create(Dispatcher dispatcher, Symbol name) {
        return NamedCallNodeGen.create(dispatcher, name);
    }

    @Override
    public final int execute(Shell shell, Object[] words, boolean lastAct) {
        ShellFunction function = shell.commands().function(name);
        if (function != null && builtin != null && !(special && shell.isOn(Option.POSIX))) {
            overridden.enter();
            return executeCall(shell, function, plainValues(words), lastAct);
        }
        return executeCall(shell, builtin != null ? null : function, words, lastAct);
    }

    @Override
    public final boolean hasDynamicName() {
        return false;
    }

    abstract int executeCall(Shell shell, @Nullable ShellFunction function, Object[] words, boolean lastAct);

    @Specialization(guards = {"function == null", "isBuiltin(shell)"})
    static int builtin(
            Shell shell,
            @Nullable ShellFunction function,
            Object[] words,
            boolean lastAct,
            @Cached(value = "builtinNode()", neverDefault = true) BuiltinNode node) {
        settle(shell, lastAct);
        return node.execute(shell, words);
    }

    @Specialization(
            guards = {"function != null", "function.body() == body"},
            limit = "2")
    static int function(
            Shell shell,
            ShellFunction function,
            Object[] words,
            boolean lastAct,
            @Cached("function.body()") FunctionBody body,
            @Cached("create(body.target())") DirectCallNode call) {
        settle(shell, lastAct);
        return (int) call.call(shell, function, words);
    }

    @Specialization(guards = "function != null", replaces = "function")
    static int anyFunction(Shell shell, ShellFunction function, Object[] words, boolean lastAct) {
        settle(shell, lastAct);
        return shell.evaluator().call(shell, function, words);
    }

    @Specialization(guards = {"function == null", "!isBuiltin(shell)"})
    static int program(Shell shell, @Nullable ShellFunction function, Object[] words, boolean lastAct) {
        return ExternalCommand.run(shell, words, lastAct);
    }

    final boolean isNamed(String text) {
        return Values.equal(text, name.name());
    }

    final boolean isBuiltin(Shell shell) {
        return builtin != null && !shell.commands().isDisabled(name.name());
    }

    final BuiltinNode builtinNode() {
        return Objects.requireNonNull(builtin).createNode();
    }

    /** Some builtins get structured words, such as an {@link AssignmentWord}. A function in their place gets text. */
    @TruffleBoundary
    private static Object[] plainValues(Object[] words) {
        return Values.texts(words, 0).toArray();
    }

    private static void settle(Shell shell, boolean lastAct) {
        if (lastAct) {
            settle(shell);
        }
    }

    @TruffleBoundary
    private static void settle(Shell shell) {
        shell.process().settlePid();
    }
}
