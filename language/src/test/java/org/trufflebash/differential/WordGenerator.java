package org.trufflebash.differential;

/** Makes up words, patterns and arithmetic over the variables that {@link ScriptGenerator} defines. */
final class WordGenerator {
    private final Dice dice;

    WordGenerator(Dice dice) {
        this.dice = dice;
    }

    /** Returns a quoted value with the characters that expansions treat specially. */
    String value() {
        return "'"
                + dice.some(
                        0,
                        4,
                        "",
                        () -> dice.of("a", "b", "ab", "B", " ", "  ", ":", ",", "*", "?", "é", "1", "/", ".", "-", "&"))
                + "'";
    }

    String word(int depth) {
        return dice.some(1, 3, "", () -> part(depth));
    }

    private String part(int depth) {
        return switch (dice.below(depth == 0 ? 4 : 12)) {
            case 0 -> dice.of("a", "b", "x", ":", ",", "1", "\\ ", "\\*", "é", ".", "*", "?", "[ab]", "$'\\t'");
            case 1 -> dice.oneIn(3) ? dice.of("''", "\"\"") : value();
            case 2 -> "${" + parameter() + "}";
            case 3 -> "\"${" + parameter() + "}\"";
            case 4, 5 -> "\"" + quoted(depth - 1) + "\"";
            case 6 -> "$((" + arithmetic(depth) + "))";
            case 7 -> "$(echo " + word(depth - 1) + ")";
            default -> expansion(depth - 1, false);
        };
    }

    private String quoted(int depth) {
        return dice.some(1, 3, "", () -> switch (dice.below(4)) {
            case 0 -> dice.of("a", " ", ":", "*", "\\$", "\\\\", "b c");
            case 1 -> "${" + parameter() + "}";
            default -> expansion(depth, true);
        });
    }

    String parameter() {
        return dice.oneIn(3) ? dice.of("@", "*", "a[@]", "a[*]", "h[@]", "none[@]") : scalar();
    }

    private String scalar() {
        return dice.of("s", "t", "s", "t", "e", "u", "i", "1", "2", "a", "a[1]", "a[i]", "a[-1]", "h[k]", "r");
    }

    private String expansion(int depth, boolean quoted) {
        String name = parameter();
        return "${"
                + switch (dice.below(12)) {
                    case 0, 1, 2 ->
                        name
                                + dice.of("-", ":-", "+", ":+")
                                + (dice.oneIn(8) ? "" : quoted ? quoted(depth / 2) : word(depth));
                    case 3 -> dice.of("u", "e", "a[7]") + dice.of("=", ":=") + dice.of("v", "v w", "$s", "\"$t\"");
                    case 4, 5 -> name + dice.of("#", "##", "%", "%%") + pattern();
                    case 6, 7 ->
                        name
                                + dice.of("/", "//", "/#", "/%")
                                + pattern()
                                + dice.of("", "/X", "/$t", "/\"$t\"", "/[&]", "/\\&");
                    case 8 ->
                        name + ":" + dice.of("0", "1", "2", " -1", " -2", "i", "9")
                                + dice.of("", ":0", ":1", ":2", ":-1", ":j");
                    case 9 -> name + dice.of("^", "^^", ",", ",,", "^^[ab]", "@Q", "@U", "@u", "@L");
                    case 10 -> "#" + name;
                    default -> "!" + dice.of("p", "a[@]", "a[*]", "h[@]", "r", "p:-x", "p#a");
                }
                + "}";
    }

    String pattern() {
        return dice.some(
                1,
                3,
                "",
                () -> dice.of(
                        "a",
                        "b",
                        "*",
                        "*",
                        "?",
                        ":",
                        "é",
                        "\\ ",
                        "[ab]",
                        "[!a]",
                        "[[:alpha:]]",
                        "[[:space:]]",
                        "\\*",
                        "'?'",
                        "${t}",
                        "\"$t\"",
                        "@(a|b)",
                        "+(a|ab)",
                        "?(b)",
                        "*(:)"));
    }

    String arithmetic(int depth) {
        if (depth == 0) {
            return dice.of(
                    "0",
                    "1",
                    "2",
                    "7",
                    "010",
                    "0x1f",
                    "2#101",
                    "i",
                    "j",
                    "$i",
                    "$j",
                    "n[1]",
                    "n[i & 1]",
                    "u",
                    "${#s}",
                    "x");
        }
        String left = arithmetic(depth - 1);
        return switch (dice.below(9)) {
            case 0 -> "(" + left + ")";
            case 1 -> dice.of("-", "!", "~") + " " + left;
            case 2 -> left + " ? " + arithmetic(depth - 1) + " : " + arithmetic(0);
            case 3 ->
                "(" + dice.of("j", "n[1]", "k") + dice.of(" = ", " += ", " -= ", " *= ", " ^= ", " |= ") + left + ")";
            case 4 -> "(" + dice.of("j++", "++j", "k--", "--k", "n[0]++") + ")";
            case 5 -> left + dice.of(" / ", " % ", " ** ", " << ", " >> ") + dice.of("1", "2", "3");
            default ->
                left
                        + dice.of(
                                " + ", " - ", " * ", " < ", " >= ", " == ", " != ", " & ", " | ", " ^ ", " && ", " || ",
                                " , ")
                        + arithmetic(depth - 1);
        };
    }
}
