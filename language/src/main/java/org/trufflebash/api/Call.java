package org.trufflebash.api;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/**
 * One use of a host's command by a script. It is valid until the command returns, and only on the thread that got it.
 * The streams are the command's own, after any redirection. They are not buffered, and closing them does nothing.
 */
public interface Call {
    /** Returns the first word of the command. */
    String name();

    /** Returns the other words. */
    List<String> arguments();

    /** Returns the shell's working directory, as a path of its file system. */
    String directory();

    /** Returns the exported variables. */
    Map<String, String> environment();

    /** Returns standard input. What is not read stays for the next command. */
    InputStream input();

    /** Returns standard output. */
    OutputStream output();

    /** Returns standard error. */
    OutputStream errors();
}
