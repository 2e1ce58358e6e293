package org.trufflebash.differential;

/** Scripts that declare, assign and unset two variables and a nameref, across functions and prefixes. */
final class ScopeGenerator {
    private static final String SETTING = "look() { echo \"$1 $?\"; declare -p x y r 2>&-; return 0; }\n";

    private final Dice dice;

    /**
     * With arrays, bash's {@code declare -g} changes whatever hides the global, a nameref without a target reads freed
     * memory, and an exported or readonly prefix outlives the locals around it. So a script has those or arrays.
     */
    private final boolean arrays;

    /** Whether {@code r} names an element. Bash then crashes on <code>${r:=v}</code>, and declaring it drops the array. */
    private final boolean element;

    ScopeGenerator(long seed) {
        dice = new Dice(seed);
        arrays = dice.oneIn(2);
        element = arrays && dice.oneIn(4);
    }

    String script() {
        return SETTING + "g() {\n" + body("g", "") + "\n}\nf() {\n" + body("f", "g") + "\n}\n"
                + (element ? "declare -n r='x[1]'\n" : "") + body("top", "f");
    }

    private String body(String label, String callee) {
        boolean local = !label.equals("top");
        StringBuilder lines = new StringBuilder();
        for (int count = dice.below(3); count > 0; count--) {
            lines.append(command(local)).append("; look ").append(label).append('\n');
        }
        if (!callee.isEmpty()) {
            lines.append(dice.oneIn(3) ? prefix() + dice.of("", "", "eval ") : "")
                    .append(callee)
                    .append('\n');
        }
        return lines + (dice.oneIn(2) ? command(local) + "; " : "") + "look " + label;
    }

    private String prefix() {
        return (arrays ? "y" : dice.of("x", "x", "y", "r")) + dice.of("=", "=", "=", "+=") + dice.of("p", "7", "y")
                + " ";
    }

    private String command(boolean local) {
        String name = dice.of("x", "x", "x", "y", "r", "r");
        String declared = element && name.equals("r") ? "x" : name;
        String declare = local ? dice.of("local", "local", "declare") : "declare";
        return switch (dice.below(12)) {
            case 0, 1 -> name + assignment(name);
            case 2, 3, 4 ->
                declare + (!arrays && dice.oneIn(5) ? " -g" : "") + flags(declared) + " " + declared
                        + (dice.oneIn(2) ? assignment(declared) : "");
            case 5, 6 -> declare + " -n r" + (arrays ? "=x" : dice.of("=x", "=x", "=y", ""));
            case 7, 8 -> "unset " + dice.of("", "", "", "-v ", "-n ") + name + dice.of("", "", "", "", "[0]", "[1]");
            case 9 ->
                arrays
                        ? name + assignment(name)
                        : dice.of("export ", "export ", "export -n ", "readonly ") + name + dice.of("", "=e");
            case 10 ->
                dice.of(
                                "read % <<< in",
                                "printf -v % 4",
                                "(( % = 6 ))",
                                ": ${" + declared + ":=d}",
                                "echo \"${%-unset} ${%@a}\"")
                        .replace("%", name);
            default ->
                prefix() + "eval '" + dice.of(name + "=ev", "unset " + name, declare + " " + declared) + "; look eval'";
        };
    }

    /** A prefix that has become an array gives garbage in bash, so {@code y}, which takes the prefixes, stays scalar. */
    private boolean takesArray(String name) {
        return arrays && !name.equals("y");
    }

    private String flags(String name) {
        return dice.oneIn(2)
                ? ""
                : takesArray(name)
                        ? dice.of(" -a", " -a", " -A", " -A", " -i", " -u")
                        : dice.of(" -i", " -x", " -r", " -u", " +x", " +i");
    }

    private String assignment(String name) {
        return takesArray(name) && dice.oneIn(2)
                ? dice.of("=(a b)", "+=(c)", "[1]=e")
                : dice.of("=1", "=v", "=v", "=", "+=2");
    }
}
