package org.trufflebash.session;

import com.oracle.truffle.api.Truffle;
import org.trufflebash.builtins.help.HelpBuiltin;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Version;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;

/** What the shell prints about itself. */
final class Output {
    private static final String LONG_OPTIONS = "debug debugger dump-po-strings dump-strings help init-file login"
            + " noediting noprofile norc posix pretty-print rcfile restricted verbose version";

    private Output() {}

    static void print(Shell shell, String text) {
        try {
            shell.process().write(Shell.STDOUT, text);
        } catch (OsException e) {
            Diagnostics.print(shell, shell.name() + ": write error: " + e.getMessage() + "\n");
            throw new ExitException(1);
        }
    }

    static String version() {
        boolean interpreted = Truffle.getRuntime().getName().equals("Interpreted");
        return HelpBuiltin.VERSION + "\nTruffleBash " + Version.TRUFFLE_BASH
                + (interpreted ? ", interpreter only (no JIT)\n" : ", Graal JIT active\n");
    }

    static String usage(String program) {
        return "Usage:\t" + program + " [GNU long option] [option] ...\n"
                + "\t" + program + " [GNU long option] [option] script-file ...\n"
                + "GNU long options:\n"
                + "\t--" + LONG_OPTIONS.replace(" ", "\n\t--") + "\n"
                + "Shell options:\n"
                + "\t-ilrsD or -c command or -O shopt_option\t\t(invocation only)\n"
                + "\t-abefhkmnptuvxBCEHPT or -o option\n";
    }

    static String help(String program) {
        return version() + usage(program)
                + "`" + program + " -c \"help set\"' describes the options, and `" + program
                + " -c help' lists the builtins.\n";
    }
}
