package org.trufflebash.launcher.interactive;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Makes sequences of keys from the default bindings, mixed with text that has wide characters and wraps. */
final class RandomKeys {
    private static final String ESCAPE = "\033";
    private static final List<String> TEXT = List.of(
            "a",
            "b",
            "e",
            "o",
            "x",
            " ",
            " ",
            " ",
            "echo ",
            "one",
            "two",
            "da",
            "su",
            "my",
            "日本",
            "é",
            "語",
            "A",
            "Foo",
            "-",
            ".",
            "_",
            "\"",
            "'",
            "(",
            ")",
            "=",
            "|",
            ";",
            "sub/",
            "lorem ipsum dolor sit amet ",
            "12",
            "\\",
            "*");
    private static final List<String> ARROWS =
            join(each(ESCAPE + "[", "A B C D H F 3~"), each(ESCAPE + "O", "A B C D H F"));
    private static final List<String> SPECIAL = join(
            ARROWS,
            each(ESCAPE + "[", "5~ 6~ 2~ 1;5C 1;5D 1;3C 1;3D 3;5~ 15~"),
            List.of("\033[200~p q\033[201~", "\177"));
    private static final List<String> EMACS = join(
            control("", "abdefghijklmnoprstuwy_@abfy_pbt"),
            List.of("\035a", "\035e", "\035 ", "\026\t", "\026\001", "\021a"),
            SPECIAL,
            each(
                    ESCAPE,
                    "b c d f l r t u y . _ < > \\ - 0 1 2 3 # & * / = ? { g ^ B ! ~ $ @ 4 5 6 7 8 9 D U \177 pone\r ntwo\r \033 \035e"),
            List.of(ESCAPE + " "),
            control(ESCAPE, "bdfghilrtye"),
            each("\030", "( ) e * g / s ! ~ $ @ \177"),
            control("\030", "gxure"));
    private static final List<String> MOTIONS =
            join(each("", "h l w b e W B E 0 ^ $ | % ; , `a fe fo Fe Fo te to Te To"), List.of(" ", "f ", "T "));
    private static final List<String> OBJECTS = each("", "w b e h l 0 $ W 2w fe to Fo ; % ^ E B");
    private static final List<String> VI_COMMAND = join(
            MOTIONS,
            MOTIONS,
            each(
                    "",
                    "* = \\ x X p P u . ~ D C S s U j k + - G n N i a I A R _ # Y & x u u . . p k 2 3 1 4 5 6 7 8 9 v"),
            each("", "ma rz r語 /one\r ?two\r dd cc yy"),
            Stream.of("d", "c", "y")
                    .flatMap(operator -> OBJECTS.stream().map(operator::concat))
                    .toList(),
            control("", "dghjklmnprstuwy_"),
            List.of("\026a", "\021a", "@a"),
            SPECIAL);
    private static final List<String> VI_INSERT = join(control("", "dhijwuytnp_mrs"), SPECIAL, List.of("\026\t"));

    private RandomKeys() {}

    /** Returns the keys, and the words of text, in the order in which they are typed. */
    static List<String> of(String mode, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> keys = new ArrayList<>();
        boolean commandMode = false;
        for (int left = random.nextInt(8, 25); left > 0; left--) {
            double choice = random.nextDouble();
            List<String> choices = mode.equals("emacs")
                    ? (choice < 0.45 ? TEXT : EMACS)
                    : commandMode ? VI_COMMAND : choice < 0.25 ? List.of(ESCAPE) : choice < 0.4 ? VI_INSERT : TEXT;
            String key = choices.get(random.nextInt(choices.size()));
            commandMode = commandMode ? "iaIARCSsc_#&*\\v\r\n\004".indexOf(key.charAt(0)) < 0 : key.equals(ESCAPE);
            keys.add(key);
        }
        return keys;
    }

    private static List<String> each(String prefix, String keys) {
        return Stream.of(keys.split(" ")).map(prefix::concat).toList();
    }

    private static List<String> control(String prefix, String letters) {
        return letters.chars()
                .mapToObj(letter -> prefix + (char) (letter & 0x1F))
                .toList();
    }

    @SafeVarargs
    private static List<String> join(List<String>... lists) {
        return Stream.of(lists).flatMap(List::stream).toList();
    }
}
