package org.trufflebash.differential;

/** Makes up words, patterns and arithmetic over the variables that {@link ScriptGenerator} defines. */
final class WordGenerator {
    private final Dice dice;

    private final boolean emptySeparators;

    /** Whether a list may come next. */
    private boolean listAllowed;

    WordGenerator(Dice dice, boolean emptySeparators) {
        this.dice = dice;
        this.emptySeparators = emptySeparators;
    }

    /**
     * Returns a quoted value with the characters that expansions treat specially. None starts with a blank and a
     * delimiter, for which bash gives an empty field or not depending on the operator.
     */
    String value() {
        return rawValue().replaceFirst("^' +:", "':");
    }

    private String rawValue() {
        return "'"
                + dice.some(
                        0,
                        4,
                        "",
                        () -> dice.of("a", "b", "ab", "B", " ", "  ", ":", ",", "*", "?", "é", "1", "%", ".", "-", "&"))
                + "'";
    }

    /**
     * Returns a word with at most one list, and that outside any operand. Beyond this, how bash treats one list
     * depends on the others in the word, as docs/compatibility.md describes.
     */
    String word(int depth) {
        listAllowed = true;
        return parts(depth);
    }

    /** Returns a simple word to match. Bash leaves a stray byte in others when some of their parts are empty. */
    String subject() {
        listAllowed = false;
        return part(0);
    }

    private String parts(int depth) {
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
            case 7 -> {
                listAllowed &= !emptySeparators;
                yield "$(echo " + parts(depth - 1) + ")";
            }
            default -> expansion(depth - 1, false);
        };
    }

    private String quoted(int depth) {
        if (listAllowed && dice.oneIn(3)) {
            return dice.of("", "x ") + expansion(0, true) + dice.of("", ":y");
        }
        listAllowed = false;
        return dice.some(1, 3, "", () -> switch (dice.below(4)) {
            case 0 -> dice.of("a", " ", ":", "*", "\\$", "\\\\", "b c");
            case 1 -> "${" + parameter() + "}";
            default -> expansion(depth, true);
        });
    }

    private String parameter() {
        return dice.oneIn(2) ? scalar() : listOr(scalar(), "@", "*", "a[@]", "a[*]", "h[@]", "none[@]");
    }

    private String listOr(String scalar, String... lists) {
        boolean allowed = listAllowed;
        listAllowed = false;
        return allowed ? dice.of(lists) : scalar;
    }

    private String scalar() {
        return dice.of("s", "t", "s", "t", "e", "u", "i", "1", "2", "a", "a[1]", "a[i]", "a[-1]", "h[k]", "r");
    }

    private String expansion(int depth, boolean quoted) {
        // With an empty IFS, bash leaks its quoting bytes from operators on unquoted lists.
        listAllowed &= quoted || !emptySeparators;
        if (dice.oneIn(12)) {
            return "${!" + listOr(dice.of("r", "q", "q:-x", "q#a"), "p", "a[@]", "a[*]", "h[@]") + "}";
        }
        String name = parameter();
        listAllowed = false;
        return "${"
                + switch (dice.below(11)) {
                    case 0, 1, 2 ->
                        name
                                + dice.of("-", ":-", "+", ":+")
                                + (dice.oneIn(8) ? "" : quoted ? quoted(depth / 2) : parts(depth));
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
                    default -> "#" + name;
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
                        "\\*a",
                        "'?'",
                        "${t}",
                        "\"$t\"",
                        "@(a|b)",
                        "+(a|ab)",
                        "a?(b)",
                        ":*(:)"));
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
                    "z",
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
