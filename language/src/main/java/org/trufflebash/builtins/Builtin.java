package org.trufflebash.builtins;

import java.util.Objects;
import org.trufflebash.nodes.BuiltinCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;

/** A builtin: its name, flags and usage as data, and what it does once the flags are parsed. */
public abstract class Builtin implements BuiltinCommand {
    /** The flags of a builtin that looks at its own arguments, all of them, as {@code echo} does. */
    protected static final String RAW = "<raw>";

    /** The flags of a builtin that reads its own, as {@code set} does, but answers {@code --help} like the others. */
    protected static final String IRREGULAR = "<irregular>";

    /** The flags of a builtin that has none and takes a leading dash as a sign, but skips {@code --}. */
    protected static final String NUMERIC = "<numeric>";

    /** The two kinds of builtin that POSIX has. */
    protected enum Kind {
        REGULAR,
        SPECIAL
    }

    private final String name;
    private final String flags;
    private final String usage;
    private final boolean special;
    private final boolean raw;
    private final boolean numeric;
    private final boolean regular;

    /**
     * Declares a builtin.
     *
     * @param flags the letters as {@code getopts} takes them, after a {@code +} if they can also be turned off with
     *     one; or {@link #RAW}, {@link #IRREGULAR} or {@link #NUMERIC}
     * @param usage the synopsis, which starts with the name
     */
    protected Builtin(String name, String flags, String usage) {
        this(name, flags, usage, Kind.REGULAR);
    }

    protected Builtin(String name, String flags, String usage, Kind kind) {
        this.name = name;
        this.flags = flags;
        this.usage = usage;
        special = kind == Kind.SPECIAL;
        raw = flags.equals(RAW);
        numeric = flags.equals(NUMERIC);
        regular = !raw && !numeric && !flags.equals(IRREGULAR);
    }

    /** Does the builtin's work and returns its status. To fail, throw one of the errors that the call makes. */
    protected abstract int run(Invocation call);

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String usage() {
        return usage;
    }

    @Override
    public final boolean isSpecial() {
        return special;
    }

    @Override
    public final int run(Shell shell, Object[] words) {
        return run(new Invocation(this, shell, words), words, Flags.NONE);
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinCallNode(this);
    }

    final int run(Invocation call, Object[] words, Flags earlier) {
        try {
            if (!raw && words.length > 1 && "--help".equals(words[1])) {
                call.print(Objects.requireNonNull(HelpTopics.all().get(name)).page(usage));
                return Invocation.USAGE_STATUS;
            } else if (regular) {
                call.parseFlags(flags, earlier);
            } else if (numeric) {
                call.skipEndOfFlags();
            }
            return run(call);
        } catch (OsException e) {
            call.report(e.getMessage());
            return 1;
        } catch (ShellError e) {
            return call.recover(e);
        }
    }
}
