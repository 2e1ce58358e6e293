# Parses formulas into trees of objects, differentiates and simplifies them, and prints the results.
# $1 scales the work.
declare -A heap=()
objects=0

new() {
    r=node_$((++objects))
    heap[$r.kind]=$1 heap[$r.left]=${2-} heap[$r.right]=${3-}
}

fields() {
    kind=${heap[$1.kind]} left=${heap[$1.left]} right=${heap[$1.right]}
}

is_number() {
    [[ ${heap[$1.kind]} == number && ${heap[$1.left]} == ${2:-*} ]]
}

tokenize() {
    local text=$1
    tokens=()
    while [[ $text =~ ^[[:space:]]*([0-9]+|[a-z]+|[-+*()]) ]]; do
        tokens+=("${BASH_REMATCH[1]}")
        text=${text:${#BASH_REMATCH[0]}}
    done
}

advance() {
    token=${tokens[0]-}
    tokens=("${tokens[@]:1}")
}

parse_atom() {
    local first=$token
    advance
    case $first in
    [0-9]*) new number "$first" ;;
    \() parse_level 0; advance ;;
    *) new name "$first" ;;
    esac
}

parse_level() {
    local -i level=$1
    local -a operators=('[-+]' '\*')
    local tree operator
    if ((level == ${#operators[@]})); then
        parse_atom
        return
    fi
    parse_level $((level + 1))
    while [[ $token == ${operators[level]} ]]; do
        tree=$r operator=$token
        advance
        parse_level $((level + 1))
        combine "$operator" "$tree" "$r"
    done
}

combine() {
    if is_number "$2" && is_number "$3"; then
        new number $((${heap[$2.left]} $1 ${heap[$3.left]}))
    elif [ "$1" = '*' ] && { is_number "$2" 0 || is_number "$3" 1; }; then
        r=$2
    elif [ "$1" = '*' ] && { is_number "$3" 0 || is_number "$2" 1; }; then
        r=$3
    elif [ "$1" != '*' ] && is_number "$3" 0; then
        r=$2
    else
        new "$@"
    fi
}

derive_number() { new number 0; }
derive_name() { if [[ $left = x ]]; then new number 1; else new number 0; fi; }
derive() {
    local kind left right first
    fields "$1"
    if declare -F "derive_$kind" >/dev/null; then
        "derive_$kind"
        return
    fi
    derive "$left"
    [[ $kind == '*' ]] && combine '*' "$r" "$right"
    first=$r
    derive "$right"
    [[ $kind == '*' ]] && combine '*' "$left" "$r"
    combine "${kind/\*/+}" "$first" "$r"
}

show() {
    local -n into=$1
    local kind left right
    fields "$2"
    case $kind in
    number | name) into+=$left ;;
    *) into+='('; show "$1" "$left"; into+=" $kind "; show "$1" "$right"; into+=')' ;;
    esac
}

for ((round = 1; round <= ${1:-1}; round++)); do
    tokenize "(x + $round) * (x * x - 3 * y) * (2 * x + y * (x - $((round % 7))))"
    advance
    parse_level 0
    derive "$r"
    derive "$r"
    printed=
    show printed "$r"
    echo "${#printed} ${printed:0:60}"
    for key in "${!heap[@]}"; do unset "heap[$key]"; done
done
