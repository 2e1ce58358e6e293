# Evaluates Church-numeral arithmetic on a graph-reduction machine for SKI combinators.
scale=${1:-100}
reductions=0 sum=0

# Builds a graph from postfix words, where @ applies one term to the next.
load() {
    local word stack=()
    fun=() arg=()
    for word; do
        if [[ $word == @ ]]; then
            apply "${stack[-2]}" "${stack[-1]}"
            unset 'stack[-1]'
            stack[-1]=$node
        else
            stack+=("$word")
        fi
    done
}

apply() {
    node=${#fun[@]}
    fun+=("$1")
    arg+=("$2")
}

numeral() {
    local i
    for ((i = 0; i < $1; i++)); do words+=(S B @); done
    words+=(K I @)
    for ((i = 0; i < $1; i++)); do words+=(@); done
}

evaluate() {
    local term=$1 spine=() top=0 x y z root
    value=0
    while true; do
        case $term in
            [0-9]*) spine[++top]=$term term=${fun[term]}; continue ;;
            zero) return ;;
            inc) term=${arg[spine[top--]]}; ((value++)) ;;
            I) term=${arg[spine[top--]]} ;;
            K) term=${arg[spine[top]]}; ((top -= 2)) ;;
            S | B)
                root=${spine[top - 2]}
                x=${arg[spine[top]]} y=${arg[spine[top - 1]]} z=${arg[root]}
                if [[ $term == S ]]; then
                    apply "$x" "$z"
                    x=$node
                fi
                apply "$y" "$z"
                fun[root]=$x arg[root]=$node term=$root
                ((top -= 3)) ;;
        esac
        ((reductions++))
    done
}

for ((round = 0; round < scale * 17; round++)); do
    words=(B)
    numeral $((4 + round % 5))
    words+=(@)
    numeral $((6 + round % 7))
    load "${words[@]}" @ inc @ zero @
    evaluate "$node"
    sum=$(((sum * 131 + value) % 1000000007))
done
echo "reductions=$reductions last=$value checksum=$sum"
