package org.trufflebash.fuzz;

/** Expands the history references in the first word, after the other words have been added to the history. */
public final class HistoryTarget {
    private static final String SCRIPT = """
            history -s 'tar -xf /tmp/a.tar.gz "two words" 2>&1 | wc -l'
            for entry in "${@:2}"; do history -s -- "$entry"; done
            history -p -- "$1"
            shopt -s extglob; set -o posix
            history -p -- "$1"
            """;

    private HistoryTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Sandbox.run(SCRIPT, input);
    }
}
