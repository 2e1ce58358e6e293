package org.trufflebash.builtins.directory;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;

/** {@code cd}. Its synopsis has {@code -@} as bash's does, which on Linux refuses it too. */
public final class CdBuiltin extends Builtin {
    public CdBuiltin() {
        super("cd", "eLP", "cd [-L|[-P [-e]] [-@]] [dir]");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        if (call.count() > 1) {
            throw call.failure("too many arguments");
        }
        return new DirectoryChange(call).to(call.count() == 0 ? null : call.operand(0));
    }
}
