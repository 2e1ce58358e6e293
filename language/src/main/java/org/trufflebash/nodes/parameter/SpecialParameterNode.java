package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Expansion;
import org.trufflebash.expand.Parameter;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.value.Values;

/** A positional or special parameter. */
public final class SpecialParameterNode extends ParameterNode {
    private final Parameter special;

    /** The number of a positional parameter, or 0. */
    private final int position;

    private final char sign;
    private final boolean braced;

    public SpecialParameterNode(String name, boolean braced) {
        super(new Parameter(name, null));
        this.braced = braced;
        special = new Parameter(name, null);
        Long number = Values.parseInteger(name);
        position = number == null ? 0 : (int) Math.min(number, Integer.MAX_VALUE);
        sign = name.charAt(0);
    }

    @Override
    public @Nullable Object execute(Shell shell) {
        if (position > 0) {
            return shell.parameters().get(position);
        }
        return switch (sign) {
            case '?' -> (long) shell.status();
            case '#' -> (long) shell.parameters().count();
            case '@', '*' -> new Expansion.Elements(shell.parameters().toArray(), sign == '*');
            default -> special.value(shell);
        };
    }

    @Override
    @TruffleBoundary
    ShellError unbound() {
        return ShellError.unbound(braced ? displayName() : "$" + displayName());
    }
}
