package org.trufflebash.fuzz;

/** Evaluates an expression by each route: as an argument, as a variable's value, and pasted into a template. */
public final class ArithmeticTarget {
    private static final String SCRIPT = """
            n=7 text=$2 self=self list=(1 2 3); declare -A map=([k]=4); readonly fixed=1
            let -- "$1"
            expression=$1; ((expression))
            : $(($1 + 1))
            : "${list[$1]}" "${text:$1:$2}"
            """;

    private ArithmeticTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Sandbox.run(SCRIPT, input);
    }
}
