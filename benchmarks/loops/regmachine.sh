# Assembles and runs a register machine program that counts Collatz steps.
scale=${1:-100}

listing=(
    'set r1 0'
    'top: beq r0 1 end'
    'mov r2 r0'
    'and r2 1'
    'beq r2 0 even'
    'mul r0 3'
    'add r0 1'
    'add r1 1'
    'even: shr r0 1'
    'add r1 1'
    'jmp top'
    'end: halt'
)
declare -A label reg
declare -a opcode arg1 arg2 arg3

for n in "${!listing[@]}"; do
    set -- ${listing[n]}
    if [[ $1 == *: ]]; then
        label[${1%:}]=$n
        shift
    fi
    opcode[n]=$1 arg1[n]=$2 arg2[n]=$3 arg3[n]=$4
done

op_set() { reg[$1]=$2; }
op_mov() { reg[$1]=${reg[$2]}; }
op_add() { reg[$1]=$((${reg[$1]} + $2)); }
op_mul() { reg[$1]=$((${reg[$1]} * $2)); }
op_and() { reg[$1]=$((${reg[$1]} & $2)); }
op_shr() { reg[$1]=$((${reg[$1]} >> $2)); }
op_jmp() { pc=${label[$1]}; }
op_beq() { if [ "${reg[$1]}" -eq "$2" ]; then op_jmp "$3"; fi; }
op_halt() { running=false; }

cycles=0 total=0 longest=0
for ((round = 0; round < scale; round++)); do
    # Each round has the same cycle budget; a number in progress carries over.
    while [ "$cycles" -lt $(((round + 1) * 4000)) ]; do
        if ! ${running:-false}; then
            let 'total += reg[r1]' 'start++'
            [ "${reg[r1]:-0}" -gt "$longest" ] && longest=${reg[r1]}
            reg[r0]=$start pc=0 running=true
        fi
        let 'at = pc++' 'cycles++'
        "op_${opcode[at]}" "${arg1[at]}" "${arg2[at]}" "${arg3[at]}"
    done
done
echo "reached=$start steps=$total longest=$longest pc=$pc r0=${reg[r0]}"
