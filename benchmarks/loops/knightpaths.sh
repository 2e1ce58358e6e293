# Searches for knight's tours of a 3 by 4 board, undoing each move at a dead end.
scale=${1:-100}

rows=3 cols=4
squares=$((rows * cols))
jumps=(1,2 2,1 2,-1 1,-2 -1,-2 -2,-1 -2,1 -1,2)
board=()

visit() {
    local r=$1 c=$2 depth=$3 path=$4
    local jump nr nc
    board[r * cols + c]=$depth
    ((nodes++))
    if [ "$depth" -eq "$squares" ]; then
        ((tours++))
        last=$path
        for jump in "${board[@]}"; do
            check=$(((check * 13 + jump) % 1000033))
        done
    else
        for jump in "${jumps[@]}"; do
            nr=$((r + ${jump%,*}))
            nc=$((c + ${jump#*,}))
            if ((nr < 0 || nr >= rows || nc < 0 || nc >= cols)); then
                continue
            fi
            if [ -z "${board[nr * cols + nc]}" ]; then
                visit $nr $nc $((depth + 1)) "$path-$nr$nc"
            fi
        done
    fi
    unset 'board[r * cols + c]'
}

nodes=0 tours=0 check=0
for ((round = 0; round < scale; round++)); do
    for ((square = 0; square < squares; square++)); do
        row=$((square / cols)) col=$((square % cols))
        visit $row $col 1 "$row$col"
    done
    # Try the jumps in another order next time.
    jumps=("${jumps[@]:1}" "${jumps[0]}")
done
echo "nodes=$nodes tours=$tours check=$check"
echo "last=$last"
