package org.trufflebash.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.ExternalCommand;
import org.trufflebash.expand.AssignmentWord;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.Commands;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;

/** A call whose name is known. Whether a function of that name exists is one look at a table. */
public final class NamedCallNode extends CallNode {
    private final Symbol name;
    private final @Nullable BuiltinCommand builtin;
    private final BranchProfile unusual = BranchProfile.create();

    @Child
    private @Nullable BuiltinNode builtinCall;

    @Child
    private @Nullable FunctionCallNode functionCall;

    public NamedCallNode(Dispatcher dispatcher, Symbol name) {
        super(dispatcher);
        this.name = name;
        builtin = dispatcher.builtin(name.name());
        builtinCall = builtin == null ? null : builtin.createNode();
    }

    @Override
    public int execute(Shell shell, Object[] words, boolean lastAct) {
        Commands commands = shell.commands();
        ShellFunction function = commands.function(name);
        if (builtinCall != null) {
            if (function != null || commands.hasDisabledBuiltins()) {
                unusual.enter();
                return executeInPlaceOfBuiltin(shell, function, words, lastAct);
            }
            ruleOutExec(shell, lastAct);
            return builtinCall.execute(shell, words);
        } else if (function == null) {
            unusual.enter();
            return ExternalCommand.run(shell, words, lastAct);
        }
        ruleOutExec(shell, lastAct);
        return call(shell, function, words);
    }

    private int executeInPlaceOfBuiltin(
            Shell shell, @Nullable ShellFunction function, Object[] words, boolean lastAct) {
        if (function == null || (Objects.requireNonNull(builtin).isSpecial() && shell.isOn(Option.POSIX))) {
            return dispatcher().run(shell, words, true, lastAct);
        }
        ruleOutExec(shell, lastAct);
        return call(shell, function, plainValues(words));
    }

    private int call(Shell shell, ShellFunction function, Object[] words) {
        FunctionCallNode linked = functionCall;
        if (linked == null) {
            if (CompilerDirectives.inCompiledCode() || !function.body().isWarm()) {
                return shell.evaluator().call(shell, function, words);
            }
            linked = attach(FunctionCallNodeGen.create());
            functionCall = linked;
        }
        return linked.execute(shell, function, words);
    }

    @Override
    public boolean hasDynamicName() {
        return false;
    }

    boolean isNamed(String text) {
        return Values.equal(text, name.name());
    }

    /** Some builtins get structured words, such as an {@link AssignmentWord}. A function in their place gets text. */
    @TruffleBoundary
    private static Object[] plainValues(Object[] words) {
        return Values.texts(words, 0).toArray();
    }

    private static void ruleOutExec(Shell shell, boolean lastAct) {
        if (lastAct) {
            ruleOutExec(shell);
        }
    }

    @TruffleBoundary
    private static void ruleOutExec(Shell shell) {
        shell.process().ruleOutExec();
    }
}
