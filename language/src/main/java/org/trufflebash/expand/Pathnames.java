package org.trufflebash.expand;

import org.trufflebash.state.Shell;

/** Paths that come from variables and options, and so have not been through word expansion. */
public final class Pathnames {
    private Pathnames() {}

    /** Replaces a leading {@code ~} or {@code ~user}, if it names a directory. */
    public static String expandTilde(Shell shell, String path) {
        int end = path.indexOf('/') < 0 ? path.length() : path.indexOf('/');
        String home = path.startsWith("~") ? TildeExpansion.expand(shell, path.substring(1, end)) : null;
        return home == null ? path : home + path.substring(end);
    }

    /** Writes the home directory at the start of a path as a tilde. */
    public static String abbreviateHome(Shell shell, String path) {
        String home = shell.variables().get("HOME", "");
        boolean inside = home.length() > 1 && (path + "/").startsWith(home + "/");
        return inside ? "~" + path.substring(home.length()) : path;
    }

    /** Returns what follows the last slash. */
    public static String baseName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
