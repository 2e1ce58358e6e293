package org.trufflebash.state.command;

import java.util.List;
import org.trufflebash.state.Shell;

/** What the rest of the shell needs from its builtins. None of this depends on functions or on {@code enable -n}. */
public interface Builtins {
    boolean exists(String name);

    /** Tells whether POSIX calls it special: in POSIX mode it is found before functions and its errors are fatal. */
    boolean isSpecial(String name);

    /** Returns all names, sorted. */
    List<String> names();

    /** Reads the answer to a {@code select} menu into {@code REPLY}. Without one it ends the line and returns false. */
    boolean readReply(Shell shell);

    /** Continues a job, as the commands {@code %job} and {@code %job &} do, and returns their status. */
    int resume(Shell shell, String job, boolean foreground);
}
