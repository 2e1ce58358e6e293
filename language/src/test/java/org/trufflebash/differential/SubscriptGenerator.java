package org.trufflebash.differential;

/** Scripts that use subscripts with quotes, dollar signs and brackets in every context, and show what is run. */
final class SubscriptGenerator {
    private static final String SETTING = """
            exec 3>&1; set -f; ran() { echo ran >&3; echo 1; }
            k=1 d='$(ran)' g='`ran`' b='x]y' l='x[y' q="o'c" p='5"' s='1 + 0' e= t='~' n='$k' w='x\\y' at=@ z=abcdefghij
            a=(3 4 5); declare -A m=([1]=1 ['$k']=2 [$d]=3 [$b]=4 [$l]=5 [$q]=6 [$s]=7 [$t]=8 [$w]=9)
            """;

    private final Dice dice;

    SubscriptGenerator(long seed) {
        dice = new Dice(seed);
    }

    String script() {
        String options = dice.of("", "", "shopt -s assoc_expand_once\n") + dice.of("", "", "", "BASH_COMPAT=51\n");
        return SETTING + "trap 'declare -p a m' EXIT\n" + options + dice.some(1, 2, "\n", () -> use() + "; echo $?");
    }

    private String use() {
        String element = dice.of("a", "m", "m") + "[" + subscript() + "]";
        String word = dice.oneIn(2) ? element : '"' + element + '"';
        return switch (dice.below(9)) {
            case 8 -> "m+=([" + subscript() + "]=7)";
            case 0 ->
                dice.of("(( % = 7 ))", "(( % += 2 ))", "(( k = % + $k ))", "for (( %=7; 0; )); do :; done")
                        .replace("%", element);
            case 1 ->
                dice.of("echo $(( % ))", "echo \"$[%]\"", "echo ${z:%:1}", "echo ${a[%-3]}", "a[%]=7")
                        .replace("%", element);
            case 2 ->
                dice.of("[[ % -eq 4 ]]", "[[ 2 -lt % ]]", "[[ -v % ]]", "test -v %")
                        .replace("%", word);
            case 3 ->
                dice.of("let %=7", "let k=%+1", "declare %=7", "declare -i i; i=%")
                        .replace("%", word);
            case 4 ->
                dice.of("read % <<< 7", "printf -v % 7", "unset %", "unset -v %")
                        .replace("%", word);
            case 5 ->
                dice.of("%=7", "%+=7", "echo \"${%}\"", "echo ${#%}", "echo ${%-none}")
                        .replace("%", element);
            case 6 -> "declare -n r=" + word + "; " + dice.of("r=7", "echo \"$r\"", "unset r");
            default ->
                "r=" + word + "; "
                        + dice.of("echo \"${!r}\"", "echo $((r))", "(($r = 7))", "[[ -v $r ]]", "unset \"$r\"");
        };
    }

    private String subscript() {
        return dice.some(1, dice.oneIn(4) ? 2 : 1, "", this::piece);
    }

    private String piece() {
        String parameter = "$" + dice.of("k", "k", "d", "g", "b", "l", "q", "p", "s", "e", "t", "n", "w", "at");
        return switch (dice.below(8)) {
            case 0, 1, 2 -> parameter;
            case 3 -> '"' + parameter + '"';
            case 4 -> dice.of("'$k'", "'$(ran)'", "'1'", "\\$k", "\\`ran\\`", "\\1");
            case 5 -> dice.of("$(ran)", "`ran`", "$((k))", "${u:-1}", "${u:-\"$k\"}", "${a[0]}");
            default -> dice.of("0", "1", "2", "-1", "k", "k+1", "\"1\"");
        };
    }
}
