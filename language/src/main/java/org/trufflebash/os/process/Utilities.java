package org.trufflebash.os.process;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.backend.Program;

/** What is known about the system's own small programs, which scripts start by the thousand. */
public final class Utilities {
    /** These work on text and files. They start no command that they are given, and never ask who their parent is. */
    private static final Set<String> PLAIN = Set.of(("base64 basename cat chmod cmp comm cp cut date diff dirname expr"
                    + " grep head id join ln ls md5sum mkdir mktemp mv od paste readlink realpath rm rmdir sed seq"
                    + " sha256sum sort stat tail touch tr uname uniq wc")
            .split(" ", -1));

    private Utilities() {}

    /** Returns the name of a program in one of the system's folders, or else null. */
    public static @Nullable String name(String path) {
        int start = path.startsWith("/usr/") ? "/usr".length() : 0;
        return path.startsWith("/bin/", start) ? path.substring(start + "/bin/".length()) : null;
    }

    /** Tells whether a program would do the same under another parent. */
    static boolean ignoresParent(Program program) {
        String name = name(program.path());
        if (name == null || !PLAIN.contains(name)) {
            return false;
        }
        for (String argument : program.arguments()) {
            // As in `cut -d' ' -f4 /proc/self/stat`.
            if (argument.contains("/proc") || argument.contains("self/")) {
                return false;
            }
        }
        return true;
    }
}
