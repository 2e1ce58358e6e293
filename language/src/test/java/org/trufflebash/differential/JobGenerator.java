package org.trufflebash.differential;

/** Scripts that start one background job at a time under redirections, and show what it reads and where it writes. */
final class JobGenerator {
    private static final String SETTING = """
            printf 'a%s\\n' 1 2 3 4 5 6 > a; printf 'b%s\\n' 1 2 3 4 5 6 > b; : > out > piped; exec < a 4< b 5>&1
            take() { read -r line; echo "got $? $line"; echo note >&2; }
            """;

    private final Dice dice;

    JobGenerator(long seed) {
        dice = new Dice(seed);
    }

    String script() {
        return SETTING + dice.some(1, 2, "\n", () -> around(around(job()))) + "\ntake; echo \"$(<out)\" \"$(<piped)\"";
    }

    private String job() {
        String command =
                dice.of("take", "take", "{ take; }", "(take)", "{ take; exit 3; }", "read -r line", "eval take");
        return dice.of(
                                "%",
                                "%",
                                "%",
                                "%",
                                "true && %",
                                "echo piped | %",
                                "% | { read -r l; read -r m; echo \"[$l]\" >>piped; }")
                        .replace("%", command + redirections())
                + " & wait $!; echo $?; wait";
    }

    private String around(String commands) {
        String wrapped = dice.of(
                "%",
                "%",
                "{ %; }@",
                "( % )@",
                "f() { %; }; f@",
                "for i in 1; do %; done@",
                "echo \"$( % )\"",
                "echo fed | { %; }");
        return wrapped.replace("f()", "f" + commands.length() + "()")
                .replace("f@", "f" + commands.length() + "@")
                .replace("@", redirections())
                .replace("%", commands);
    }

    private String redirections() {
        return dice.some(
                0,
                2,
                "",
                () -> dice.of(
                        " <&0",
                        " <b",
                        " <&4",
                        " <<< here",
                        " 3<b",
                        " 3<&0",
                        " </dev/null",
                        " >>out",
                        " 2>>out",
                        " 2>&1",
                        " >&5",
                        " 2>/dev/null",
                        " 3<&-"));
    }
}
