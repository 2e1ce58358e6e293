# Assembles and runs a stack-machine program that sums Collatz sequence lengths.
scale=${1:-100}

source_code=(
    'load seed' 'store n'
    'loop:' 'load n' 'push 1' 'eq' 'jnz done'
    'load steps' 'push 1' 'add' 'store steps'
    'load n' 'dup' 'push 2' 'mod' 'jnz odd'
    'push 2' 'div' 'store n' 'jmp loop'
    'odd:' 'push 3' 'mul' 'push 1' 'add' 'store n' 'jmp loop'
    'done:' 'halt'
)
declare -a ops args
declare -A labels memory

assemble() {
    local line
    for line; do
        case $line in
            *:) labels[${line%:}]=${#ops[@]} ;;
            *' '*) ops+=("${line% *}") args+=("${line#* }") ;;
            *) ops+=("$line") args+=('') ;;
        esac
    done
}

run() {
    local -a stack
    local pc=0 sp=0 op arg
    while :; do
        op=${ops[pc]} arg=${args[pc]}
        (( pc++, cycles++ ))
        case $op in
            push) stack[sp++]=$arg ;;
            load) stack[sp++]=${memory[$arg]} ;;
            store) (( sp-- )); memory[$arg]=${stack[sp]} ;;
            dup) (( stack[sp] = stack[sp - 1], sp++ )) ;;
            add) (( sp--, stack[sp - 1] += stack[sp] )) ;;
            mul) (( sp--, stack[sp - 1] *= stack[sp] )) ;;
            div) (( sp--, stack[sp - 1] /= stack[sp] )) ;;
            mod) (( sp--, stack[sp - 1] %= stack[sp] )) ;;
            eq) (( sp--, stack[sp - 1] = stack[sp - 1] == stack[sp] )) ;;
            jmp) pc=${labels[$arg]} ;;
            jnz) (( stack[--sp] )) && pc=${labels[$arg]} ;;
            halt) return 0 ;;
            *) echo "bad opcode '$op' at $(( pc - 1 ))" >&2; return 1 ;;
        esac
    done
}

assemble "${source_code[@]}"
cycles=0
memory[steps]=0
# The seeds repeat so that every round costs about the same.
for (( round = 0; round < scale; round++ )); do
    for (( k = 0; k < 7; k++ )); do
        memory[seed]=$(( 1000 + round % 5 + k * 101 ))
        run || exit 1
    done
done
echo "steps=${memory[steps]} cycles=$cycles"
