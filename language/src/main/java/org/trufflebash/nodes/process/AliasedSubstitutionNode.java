package org.trufflebash.nodes.process;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.NodeBuilder;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Printer;

/**
 * {@code $( body )} under the aliases of the moment. Bash parses the body again when it runs, so in {@code f() { echo
 * $(a); }; alias a=b; f} the alias counts. That is worth doing only while there are aliases.
 */
final class AliasedSubstitutionNode extends ValueNode {
    private final NodeBuilder builder;
    private final Command body;

    @Child
    private ValueNode plain;

    @Child
    private @Nullable ValueNode reparsed;

    AliasedSubstitutionNode(NodeBuilder builder, Command body, ValueNode plain) {
        this.builder = builder;
        this.body = body;
        this.plain = plain;
    }

    @Override
    public Object execute(Shell shell) {
        // In POSIX mode the parser has expanded them already.
        if (!shell.isOn(Option.EXPAND_ALIASES)
                || shell.isOn(Option.POSIX)
                || !shell.commands().hasAliases()) {
            return plain.execute(shell);
        }
        ValueNode node = reparsed;
        if (node == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            node = insert(new BackquoteNode(builder, Printer.substituted(body)));
            reparsed = node;
        }
        return node.execute(shell);
    }

    @Override
    public boolean isPlain() {
        return true;
    }
}
