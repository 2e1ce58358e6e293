package org.trufflebash.builtins.option;

import java.util.List;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Attribute;

/** The way into the restricted shell, from which there is none back. */
public final class Restriction {
    private Restriction() {}

    public static void impose(Shell shell) {
        for (String name : List.of("PATH", "SHELL", "ENV", "BASH_ENV", "HISTFILE")) {
            shell.bindings().writable(shell.symbols().variable(name)).add(Attribute.READONLY);
        }
        shell.setOption(Option.RESTRICTED, true);
    }
}
