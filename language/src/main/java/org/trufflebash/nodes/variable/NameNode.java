package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** Turns a name that is known only at run time into its symbol, and remembers the first few that a site sees. */
@ImportStatic(Values.class)
@ReportPolymorphism
public abstract class NameNode extends ShellNode {
    public static NameNode create() {
        return NameNodeGen.create();
    }

    /** Returns null if the value is not a plain name. */
    public abstract @Nullable Symbol execute(Shell shell, Object value);

    @Specialization(guards = "sameText(name, cachedName)", limit = "2")
    static @Nullable Symbol known(
            Shell shell,
            String name,
            @Cached("name") String cachedName,
            @Cached("any(shell, name)") @Nullable Symbol symbol) {
        return symbol;
    }

    @Specialization(replaces = "known")
    @TruffleBoundary
    static @Nullable Symbol any(Shell shell, Object value) {
        return value instanceof String name && Text.isName(name)
                ? shell.symbols().variable(name)
                : null;
    }
}
