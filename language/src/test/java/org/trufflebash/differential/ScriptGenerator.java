package org.trufflebash.differential;

/** Makes up a short script from a seed. The scripts only assign variables and print, and they all end. */
public final class ScriptGenerator {
    private final Dice dice;
    private final String separators;
    private final WordGenerator words;

    private ScriptGenerator(long seed) {
        dice = new Dice(seed);
        separators = dice.of("", "", "", "IFS=:\n", "IFS=' :'\n", "IFS=\n", "IFS=,a\n", "unset IFS\n");
        words = new WordGenerator(dice, separators.equals("IFS=\n"));
    }

    public static String script(long seed) {
        ScriptGenerator generator = new ScriptGenerator(seed);
        return generator.setting() + generator.dice.some(1, 3, "\n", generator::line);
    }

    private String setting() {
        return "s=" + words.value() + " t=" + words.value() + " e= i=" + dice.of("0", "1", "2") + " j="
                + dice.of("3", "-1", "1")
                + " x=i+1 n=(4 5) p='a[@]' q=" + dice.of("s", "e", "u", "'a[1]'", "1") + "\n"
                + "a=(" + values(1) + dice.of("", "", " [5]=z") + "); set -- "
                + values(0) + "\n"
                + "declare -A h=([k]=" + words.value() + dice.of("", " [m]=b") + "); declare -n r="
                + dice.of("s", "t", "u") + "\n"
                + separators
                + dice.of(
                        "",
                        "",
                        "",
                        "",
                        "set -f\n",
                        "set -u\n",
                        "shopt -s nullglob\n",
                        "shopt -s nocasematch\n",
                        "LC_ALL=C\n");
    }

    /** With blanks and a delimiter in {@code IFS}, bash is erratic about a list that starts with no text. */
    private String values(int least) {
        String values = dice.some(least, 3, " ", words::value);
        return separators.contains("' :'") ? values.replaceFirst("^' *'", "'b'") : values;
    }

    private String line() {
        return switch (dice.below(14)) {
            case 0 -> "v=" + words.word(2) + "; show \"$v\"";
            case 1 -> "echo $((" + words.arithmetic(3) + ")) $j $k ${n[*]}";
            case 2 -> "[[ " + words.subject() + dice.of(" == ", " != ") + words.pattern() + " ]]; echo $?";
            case 3 ->
                "case " + words.subject() + " in " + words.pattern() + ") echo 1" + dice.of(";;", ";&", ";;&") + " "
                        + words.pattern() + ") echo 2;; *) echo 3; esac";
            case 4 -> dice.some(1, 3, "; ", this::arrayChange) + "; declare -p a h";
            case 5 ->
                "read " + dice.of("-r v w", "v w", "v", "-a v") + " <<< " + words.word(1)
                        + "; show \"${v[@]}\" \"${w-}\"";
            case 6, 7 ->
                dice.of(
                                "set -e",
                                "set -e",
                                "set -eo pipefail",
                                "set -E; trap 'echo err $?' ERR",
                                "trap 'echo err $?' ERR",
                                "set -e; shopt -s inherit_errexit")
                        + "\n" + list(3) + "\necho end $?";
            case 8 ->
                "show " + dice.of("", "x", "$s")
                        + dice.of("{a,b}", "{1..3}", "{,${t}}", "{a,{b,c}d}", "{05..1..2}", "{a}") + words.word(0);
            default -> "show " + dice.some(1, 2, " ", () -> words.word(2));
        };
    }

    private String arrayChange() {
        return switch (dice.below(7)) {
            case 0 -> "a+=(" + words.word(1) + ")";
            case 1 -> "a[" + dice.of("0", "3", "i+1", "-1", "9000") + "]" + dice.of("=", "+=") + words.word(1);
            case 2 -> "unset 'a[" + dice.of("0", "1", "i", "5") + "]'";
            case 3 -> "h[" + dice.of("k", "x$s", "\"y$t\"", "1+1") + "]" + dice.of("=", "+=") + words.word(1);
            case 4 -> "a=(" + words.word(1) + " [" + dice.of("4", "i+6") + "]=" + words.value() + " w)";
            case 5 -> "h+=([" + dice.of("k", "q") + "]" + dice.of("=", "+=") + words.value() + ")";
            default -> "a" + dice.of("=", "+=") + words.word(0);
        };
    }

    private String list(int depth) {
        return dice.some(1, 2, "; ", () -> command(depth));
    }

    /** Commands that succeed and fail in the places where {@code set -e} and the ERR trap have their rules. */
    private String command(int depth) {
        if (depth == 0) {
            return dice.of(
                    "true",
                    "false",
                    "false",
                    "echo ok",
                    "echo $?",
                    "((0))",
                    "[[ a == b ]]",
                    "v=$(exit 3)",
                    "[ a = a ]");
        }
        int inner = depth - 1;
        return switch (dice.below(13)) {
            case 0 -> "{ " + list(inner) + "; }";
            case 1 -> "( " + list(inner) + " )";
            case 2 -> "{ " + command(inner) + dice.of(" && ", " || ") + command(inner) + "; }";
            case 3 -> "{ ! { " + list(inner) + "; }; }";
            case 4 -> "if " + list(inner) + "; then " + list(inner) + dice.of("", "; else " + command(0)) + "; fi";
            case 5 -> "for v in 1 2; do " + list(inner) + dice.of("", "; break", "; continue") + "; done";
            case 6 ->
                "{ f" + depth + "() { " + list(inner) + dice.of("", "; return", "; return 4") + "; }; f" + depth
                        + "; }";
            case 7 -> "v=$( " + list(inner) + " )";
            case 8 -> "echo \"$( " + list(inner) + " )\"";
            case 9 -> "{ " + dice.of("true", "false") + " | " + dice.of("true", "false") + "; }";
            case 10 -> "while " + list(inner) + "; do " + command(0) + "; break; done";
            default -> command(0);
        };
    }
}
