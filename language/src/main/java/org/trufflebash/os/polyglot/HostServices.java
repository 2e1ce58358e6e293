package org.trufflebash.os.polyglot;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.io.IOException;
import java.nio.file.OpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Tells whether the host has a file system or a process handler of its own, which libc would pass by. Truffle does not
 * say, so each is given a request that must fail, and is known by how it does. In doubt it counts as the host's own.
 */
public final class HostServices {
    private static final String PROBE = "TRUFFLEBASH_PROBE=";
    private static final String DEFAULT_FILE_SYSTEM = "com.oracle.truffle.polyglot.FileSystems$NIOFileSystem";

    private HostServices() {}

    /** An option that no file system knows. */
    private enum Unknown implements OpenOption {
        OPTION
    }

    /** Tells whether libc would give a script just what the context allows it anyway. */
    public static boolean allowLibc(Env env) {
        return env.isNativeAccessAllowed()
                && env.isCreateProcessAllowed()
                && hasDefaultFileSystem(env)
                && hasDefaultProcessHandler(env);
    }

    /** Whatever wraps the default file system shows in the trace of the JDK's refusal, unless it refuses first. */
    private static boolean hasDefaultFileSystem(Env env) {
        try {
            env.getPublicTruffleFile("/").newByteChannel(Set.of(Unknown.OPTION)).close();
            return false;
        } catch (UnsupportedOperationException refusal) {
            List<String> callees = Arrays.stream(refusal.getStackTrace())
                    .map(StackTraceElement::getClassName)
                    .takeWhile(name -> !name.equals(TruffleFile.class.getName()))
                    .toList();
            return callees.stream().anyMatch(name -> name.startsWith("sun.nio.fs."))
                    && callees.stream()
                            .allMatch(name -> name.startsWith("sun.nio.fs.") || name.equals(DEFAULT_FILE_SYSTEM));
        } catch (IOException | SecurityException | IllegalArgumentException | AbstractTruffleException other) {
            return false;
        }
    }

    /** No process can have a variable of this name. Truffle wraps the unchecked exceptions of all handlers but its own. */
    private static boolean hasDefaultProcessHandler(Env env) {
        try {
            Process started = env.newProcessBuilder("true")
                    .clearEnvironment(true)
                    .environment(PROBE, "")
                    .start();
            TruffleSafepoint.setBlockedThreadInterruptible(null, Process::waitFor, started.destroyForcibly());
            return false;
        } catch (IllegalArgumentException refusal) {
            return true;
        } catch (IOException | SecurityException | AbstractTruffleException other) {
            return false;
        }
    }
}
