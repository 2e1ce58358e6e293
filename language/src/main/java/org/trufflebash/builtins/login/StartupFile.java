package org.trufflebash.builtins.login;

import org.trufflebash.expand.Pathnames;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.ScriptDecoder;

/** A file such as {@code ~/.bashrc}, which the shell runs by itself if it is there. */
public final class StartupFile {
    private StartupFile() {}

    /** Runs a file whose name may start with a tilde, and tells whether it exists. */
    public static boolean run(Shell shell, String name) {
        String path = Pathnames.expandTilde(shell, name);
        String text;
        try {
            text = ScriptDecoder.decode(shell.process().files().read(path), shell.isOn(Option.POSIX));
        } catch (OsException e) {
            if (e.errno() != Errno.ENOENT) {
                String problem = e.errno() == Errno.EISDIR ? "is a directory" : e.getMessage();
                Diagnostics.print(shell, shell.name() + ": " + path + ": " + problem + "\n");
            }
            return e.errno() != Errno.ENOENT;
        }
        shell.evaluator().source(shell, text, new Object[] {path});
        return true;
    }
}
