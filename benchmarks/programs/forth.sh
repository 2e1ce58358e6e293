# A compiler and virtual machine for a small Forth, in POSIX style: memory is variables with computed names.
# $1 scales the work.
set -u
here=1 depth=0 calls=0 marks=

emit() {
    : $((cell_$here = $1)) $((here += 1))
}
push() {
    : $((depth += 1)) $((stack_$depth = $1))
}
pop() {
    : $(($1 = stack_$depth)) $((depth -= 1))
}
mark() {
    marks="$here $marks"
}
take_mark() {
    eval "$1=\${marks%% *}"
    marks=${marks#* }
}

compile_word() {
    case $1 in
    \;) emit 1 ;;
    +) emit 2 ;;
    -) emit 3 ;;
    \*) emit 4 ;;
    mod) emit 5 ;;
    \<) emit 6 ;;
    dup) emit 7 ;;
    drop) emit 8 ;;
    swap) emit 9 ;;
    over) emit 10 ;;
    .) emit 11 ;;
    if) emit 12; mark; emit 0 ;;
    else) take_mark hole; emit 13; mark; emit 0; : $((cell_$hole = here)) ;;
    then) take_mark hole; : $((cell_$hole = here)) ;;
    begin) mark ;;
    until) take_mark hole; emit 12; emit "$hole" ;;
    *[!0-9]*) emit 14; emit $((word_$1)) ;;
    *) emit 15; emit "$1" ;;
    esac
}

compile() {
    set -f
    set -- $1
    while [ $# -gt 0 ]; do
        if [ "$1" = : ]; then
            eval "word_$2=$here"
            shift
        else
            compile_word "$1"
        fi
        shift
    done
    set +f
}

run() {
    pc=$1
    while :; do
        op=$((cell_$pc)) pc=$((pc + 1))
        case $op in
        1) [ "$calls" -eq 0 ] && return; pc=$((return_$calls)) calls=$((calls - 1)) ;;
        2) pop b; pop a; push $((a + b)) ;;
        3) pop b; pop a; push $((a - b)) ;;
        4) pop b; pop a; push $((a * b)) ;;
        5) pop b; pop a; push $((a % b)) ;;
        6) pop b; pop a; push $((a < b)) ;;
        7) pop a; push "$a"; push "$a" ;;
        8) pop a ;;
        9) pop b; pop a; push "$b"; push "$a" ;;
        10) pop b; pop a; push "$a"; push "$b"; push "$a" ;;
        11) pop a; printf '%d\n' "$a" ;;
        12) pop a; if [ "$a" -eq 0 ]; then pc=$((cell_$pc)); else pc=$((pc + 1)); fi ;;
        13) pc=$((cell_$pc)) ;;
        14) : $((calls += 1)) $((return_$calls = pc + 1)); pc=$((cell_$pc)) ;;
        15) push $((cell_$pc)); pc=$((pc + 1)) ;;
        esac
    done
}

compile "
: fib dup 2 < if else dup 1 - fib swap 2 - fib + then ;
: gcd begin swap over mod dup 1 < until drop ;
: main ${1:-1} begin 9 fib over * 1071 gcd . 1 - dup 1 < until drop ;"
run $((word_main))
