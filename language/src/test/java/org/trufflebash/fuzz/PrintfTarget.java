package org.trufflebash.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Gives {@code printf} a format and its arguments, and {@code echo -e} the same words. */
public final class PrintfTarget {
    private static final String SCRIPT = """
            printf -- "$@"
            echo -e "$@"
            LC_ALL=C printf -v text -- "$@"
            """;

    /** A width of millions is valid, and only slow. */
    private static final Pattern HUGE_WIDTH = Pattern.compile("%[^a-zA-Z]*(\\d{6}|\\*.*\\w{6})", Pattern.DOTALL);

    private PrintfTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (!HUGE_WIDTH.matcher(new String(input, ISO_8859_1)).find()) {
            Sandbox.run(SCRIPT, input);
        }
    }
}
