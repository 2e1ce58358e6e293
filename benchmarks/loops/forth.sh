# Interprets a small Forth dialect that folds Fibonacci numbers and GCDs into a total.
scale=${1:-100}
declare -A primitives definitions
stack=()
executed=0

push() { stack+=("$1"); }
pop() {
    local -n into=$1
    into=${stack[-1]}
    unset 'stack[-1]'
}

do_dup() { push "${stack[-1]}"; }
do_over() { push "${stack[-2]}"; }
do_drop() { unset 'stack[-1]'; }
do_swap() { local a b; pop b; pop a; stack+=("$b" "$a"); }
do_binary() { local a b; pop b; pop a; push $(( a $1 b )); }

for name in dup over drop swap; do primitives[$name]=do_$name; done
for name in + - '*' % '<' '>'; do primitives[$name]=do_binary; done

# Conditionals are "if ... then", may nest, and have no else branch.
interpret() {
    local word flag skipping=0
    for word in "$@"; do
        if [ "$skipping" -gt 0 ]; then
            case $word in
                if) skipping=$((skipping + 1)) ;;
                then) skipping=$((skipping - 1)) ;;
            esac
            continue
        fi
        executed=$((executed + 1))
        if [ -n "${primitives[$word]}" ]; then
            "${primitives[$word]}" "$word"
        elif [ -n "${definitions[$word]}" ]; then
            interpret ${definitions[$word]}
        elif [ "$word" = if ]; then
            pop flag
            [ "$flag" -ne 0 ] || skipping=1
        elif [ "$word" != then ]; then
            push "$word"
        fi
    done
}

set -f # definitions are split on spaces and may contain "*"
definitions=(
    [fib]='dup 1 > if dup 1 - fib swap 2 - fib + then'
    [euclid]='dup if swap over % euclid then'
    [gcd]='euclid drop'
    [fold]='swap 31 * + 1000003 %'
)

push 0
for ((i = 1; i <= scale * 6; i++)); do
    interpret $((5 + i % 4)) fib fold $((i * 7919 % 10007 * 6)) 5040 gcd fold
done
pop total
echo "total $total after $executed words, ${#stack[@]} left on the stack"
