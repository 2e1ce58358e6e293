# Compiles Brainfuck to run-length instructions and runs a multiplying program on many inputs.
scale=${1:-100}
program=',>,<[>[->+>+<<]>>[-<<+>>]<<<-]>>.[->+++<]>.[-]++++++[<++++++++>-]<.'
ops=() args=()
steps=0 sum=0

compile() {
    local source=$1 char i n=0 loops=()
    for ((i = 0; i < ${#source}; i++)); do
        char=${source:i:1}
        if [[ $char == [-+\<\>] ]] && ((n > 0)) && [[ ${ops[n - 1]} == "$char" ]]; then
            ((args[n - 1]++))
            continue
        fi
        ops[n]=$char args[n]=1
        case $char in
            '[') loops+=("$n") ;;
            ']')
                args[n]=${loops[-1]}
                args[loops[-1]]=$n
                unset 'loops[-1]' ;;
        esac
        ((n++))
    done
}

run() {
    local pc head=0 size=${#ops[@]} tape=(0 0 0 0 0 0 0 0)
    for ((pc = 0; pc < size; pc++, steps++)); do
        case ${ops[pc]} in
            +) ((tape[head] = (tape[head] + args[pc]) & 255)) ;;
            -) ((tape[head] = (tape[head] - args[pc]) & 255)) ;;
            '>') ((head += args[pc])) ;;
            '<') ((head -= args[pc])) ;;
            '[') ((tape[head])) || pc=${args[pc]} ;;
            ']') ((tape[head])) && pc=${args[pc]} ;;
            ,) tape[head]=$1; shift ;;
            .) sum=$(((sum * 257 + tape[head]) % 1000000007)) ;;
        esac
    done
}

compile "$program"
for ((round = 0; round < scale * 6; round++)); do
    run $((6 + round % 7)) $((7 + round * 3 % 10))
done
echo "steps=$steps checksum=$sum"
