package org.trufflebash.os.backend;

import java.util.Map;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.KernelPipes;
import org.trufflebash.os.file.OpenFile;

/** What virtual processes are built on: libc, or the services of the polyglot host. */
public interface Backend extends KernelPipes {
    Startup startup();

    /** Opens the descriptors that the shell starts with. Called once. */
    Map<Integer, OpenFile> openInheritedFiles();

    /** Opens the first working directory. Called once. */
    Directory openWorkingDirectory();

    SystemInfo info();

    ProcessControl control();

    /** Returns the real process of the top-level shell. */
    RealProcess process();

    /** Tells whether commands have to be started by bare name, because the script may run them but not see files. */
    default boolean searchesForCommands() {
        return false;
    }

    /** Tells whether the shell has the privilege to raise a hard limit to a value. */
    boolean mayRaiseLimit(int resource, long value);

    /** Connects a TCP or UDP socket. */
    OpenFile connect(String host, String service, boolean datagram, Blocker blocker);

    /** Passes on to the host's streams whatever external commands have written so far. */
    void flush();

    void close();
}
