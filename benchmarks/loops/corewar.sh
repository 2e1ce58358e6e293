# Runs Core War battles between Redcode warriors in a circular memory.
scale=${1:-100}
readonly SIZE=400
declare -A warriors=(
    [dwarf]='ADD #4 $3;MOV $2 @2;JMP $-2 #0;DAT #0 #0'
    [imp]='MOV $0 $1'
    [sweeper]='MOV $3 <3;DJN $-1 #300;JMP $-2 #0;DAT #0 #-5'
    [hydra]='SPL $0 #0;ADD #7 $4;JMZ $-1 @3;MOV $2 @2;JMP $-3 #0;DAT #0 #9'
)
declare -A wins=([draw]=0)

load() {
    local text=${warriors[$1]}\; at=$2 name a b
    while [[ $text ]]; do
        set -- ${text%%;*}
        name=$1 a=$2 b=$3 text=${text#*;}
        op[at]=$name amode[at]=${a::1} bmode[at]=${b::1}
        ((afield[at] = (${a:1} + SIZE) % SIZE, bfield[at] = (${b:1} + SIZE) % SIZE, at++))
    done
}

# Sets address to the cell that an operand of the instruction at pc refers to.
resolve() {
    address=$(((pc + $2) % SIZE))
    case $1 in
        '#') address=$pc ;;
        '@') ((address = (address + bfield[address]) % SIZE)) ;;
        '<')
            ((bfield[address] = (bfield[address] + SIZE - 1) % SIZE))
            ((address = (address + bfield[address]) % SIZE))
            ;;
    esac
}

# Runs the first process in the named queue, and fails when the queue is left empty.
step() {
    local -n queue=$1
    local pc=${queue[0]} address from to next
    queue=("${queue[@]:1}")
    resolve "${amode[pc]:-#}" "${afield[pc]:-0}"; from=$address
    resolve "${bmode[pc]:-#}" "${bfield[pc]:-0}"; to=$address
    next=$(((pc + 1) % SIZE))
    case ${op[pc]:-DAT} in
        DAT) next= ;;
        MOV)
            op[to]=${op[from]} amode[to]=${amode[from]} bmode[to]=${bmode[from]}
            afield[to]=${afield[from]:-0} bfield[to]=${bfield[from]:-0}
            ;;
        ADD) ((bfield[to] = (bfield[to] + afield[pc]) % SIZE)) ;;
        JMP) next=$from ;;
        JMZ) ((bfield[to] == 0)) && next=$from ;;
        DJN) ((bfield[to] = (bfield[to] + SIZE - 1) % SIZE)) && next=$from ;;
        SPL) ((${#queue[@]} < 6)) && queue+=("$from") ;;
    esac
    [[ $next ]] && queue+=("$next")
    ((steps++, sum = (sum * 31 + pc + to) % 1000000007, ${#queue[@]}))
}

names=(dwarf imp sweeper hydra) steps=0 sum=0
for ((battle = 0; battle < scale * 2; battle++)); do
    first=${names[battle % 4]} second=${names[(battle + 1 + battle / 4 % 3) % 4]}
    op=() amode=() bmode=() afield=() bfield=()
    red=(0) blue=($((20 + battle * 53 % 350))) winner=draw
    load "$first" 0
    load "$second" "${blue[0]}"
    for ((cycle = 0; cycle < 400; cycle++)); do
        step red || { winner=$second; break; }
        step blue || { winner=$first; break; }
    done
    ((wins[$winner]++))
done
for name in "${names[@]}" draw; do
    printf '%s=%d ' "$name" "${wins[$name]:-0}"
done
echo "steps=$steps checksum=$sum"
