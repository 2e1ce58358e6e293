package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.trufflebash.expand.Expansion;
import org.trufflebash.nodes.ValueNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Variable;

/** <code>${!prefix@}</code> and <code>${!prefix*}</code>. */
public final class NamesNode extends ValueNode {
    private final String prefix;
    private final boolean star;

    public NamesNode(String prefix, boolean star) {
        this.prefix = prefix;
        this.star = star;
    }

    @Override
    public Object execute(Shell shell) {
        Object[] names = names(shell);
        return star ? Values.join(names, shell.separators().first()) : new Expansion.Elements(names, false);
    }

    @TruffleBoundary
    private Object[] names(Shell shell) {
        List<String> names = new ArrayList<>();
        for (Variable variable : shell.variables().startingWith(prefix)) {
            if (variable.isSet()) {
                names.add(variable.name());
            }
        }
        return names.toArray();
    }
}
