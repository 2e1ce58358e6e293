package org.trufflebash.differential;

/** Scripts that set traps and fail, exit or return inside functions, subshells and a sourced file. */
final class TrapGenerator {
    private final Dice dice;

    /** Whether the script may set an EXIT trap. */
    private final boolean exits;

    private int marks;

    TrapGenerator(long seed) {
        dice = new Dice(seed);
        exits = dice.oneIn(2);
    }

    String script() {
        return "exec 3>&1; is() { return $1; }; bare() { is 6; return; }\n"
                + "g() {\nlocal v=g\n" + lines("", true) + "\n}\n"
                + "echo '" + lines("g", true).replace("'", "'\\''") + "' > sourced\n"
                + "f() {\nlocal v=f\n" + lines(dice.of("g", ". ./sourced"), true) + "\n}\n"
                + dice.of("", "set -e\n") + dice.of("", "set -E\n") + dice.of("", "", "set -T\n")
                + dice.some(1, 2, "\n", this::trap) + "\n"
                + lines(dice.of("f", "f a", ". ./sourced"), false);
    }

    private String trap() {
        String condition = exits && dice.oneIn(2) ? "EXIT" : dice.of("ERR", "ERR", "RETURN", "DEBUG");
        // On its way out of nested evaluated text, bash pops frames that are gone already.
        String action = "echo " + condition + " $? v=${v-} " + (exits ? "" : "${FUNCNAME-} ") + ">&3";
        return "trap '" + action + dice.of("", "", "", "; echo out", "; bare || echo $? >&3") + "' " + condition;
    }

    private String lines(String callee, boolean returns) {
        String call = callee.isEmpty() ? "" : within(callee) + "\n";
        return dice.some(0, 1, "", () -> within(command(returns)) + "\n")
                + call
                + dice.some(1, 2, "\n", () -> within(command(returns)));
    }

    private String within(String command) {
        return dice.of(
                        "%",
                        "%",
                        "%",
                        "%",
                        "%",
                        "%",
                        "% >/dev/null",
                        "{ %; } >/dev/null",
                        "( % )",
                        "x=$(%)",
                        "echo \"$(%)\"",
                        "% || echo or $?",
                        "% && echo and",
                        "! %",
                        "if %; then :; fi",
                        "for i in 1; do %; done",
                        "eval \"%\"")
                .replace("%", command);
    }

    private String command(boolean returns) {
        return switch (dice.below(12)) {
            case 0, 1, 2 -> dice.of("false", "is 2", "[[ a == b ]]", "(( 0 ))", "true | false");
            case 3 -> returns ? dice.of("return", "return 3") : "true";
            case 4 -> dice.of("exit", "exit 4", ": ${u?}", ": < missing", "trap - ERR", "trap - RETURN", "set +e");
            case 5 -> dice.oneIn(2) ? trap() : "true";
            default -> "echo " + marks++ + " $?";
        };
    }
}
