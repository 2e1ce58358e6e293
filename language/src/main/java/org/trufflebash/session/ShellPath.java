package org.trufflebash.session;

import org.trufflebash.exec.CommandSearch;
import org.trufflebash.os.backend.User;
import org.trufflebash.state.Shell;

/** Works out {@code BASH}, the full path of the running shell, from the name that it was called by. */
final class ShellPath {
    private ShellPath() {}

    static String find(Shell shell, String program) {
        if (program.startsWith("/")) {
            return program;
        } else if (program.indexOf('/') >= 0 && !program.startsWith("-")) {
            return shell.directory() + "/" + (program.startsWith("./") ? program.substring(2) : program);
        }
        String found = program.startsWith("-") ? null : CommandSearch.find(shell, program);
        if (found != null) {
            return found;
        }
        User user = shell.process()
                .system()
                .info()
                .userById(shell.process().identity().uid());
        return user == null ? "/bin/sh" : user.shell();
    }
}
