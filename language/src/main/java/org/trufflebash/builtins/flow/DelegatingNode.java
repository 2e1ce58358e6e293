package org.trufflebash.builtins.flow;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** {@code command} or {@code builtin} in front of the same builtin each time, which then gets a node of its own. */
abstract class DelegatingNode extends BuiltinCallNode {
    private final BuiltinTable table;

    DelegatingNode(Builtin builtin, BuiltinTable table) {
        super(builtin);
        this.table = table;
    }

    @Override
    public final int execute(Shell shell, Object[] words) {
        return words.length == 1 || shell.commands().hasDisabledBuiltins()
                ? runRarely(shell, words)
                : executeNamed(shell, words[1], words);
    }

    abstract int executeNamed(Shell shell, Object name, Object[] words);

    @Specialization(guards = "name == cachedName", limit = "1")
    final int known(
            Shell shell,
            Object name,
            Object[] words,
            @Cached("name") Object cachedName,
            @Cached("link(name)") @Nullable BuiltinNode delegate) {
        return delegate == null
                ? runRarely(shell, words)
                : delegate.execute(shell, Arrays.copyOfRange(words, 1, words.length));
    }

    @Specialization(replaces = "known")
    final int any(Shell shell, Object name, Object[] words) {
        return runRarely(shell, words);
    }

    /** A special builtin has to know that {@code command} runs it, and so has {@code builtin}. */
    final @Nullable BuiltinNode link(Object name) {
        BuiltinCommand builtin = table.find(Values.text(name));
        return builtin == null || builtin.isSpecial() || Values.equal(name, "builtin") ? null : builtin.createNode();
    }
}
