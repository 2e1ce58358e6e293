# Solves Skyscrapers puzzles: Latin squares whose clues count the towers seen from each side.
scale=${1:-100}
n=5 seed=1992 nodes=0 solutions=0 sum=0

# Sets view to the numbers of towers seen from the two ends of a line of heights.
look() {
    local line=$1 i front=0 back=0 ahead=0 behind=0
    for ((i = 0; i < n; i++)); do
        [[ ${line:i:1} -gt $front ]] && front=${line:i:1} ahead=$((ahead + 1))
        [[ ${line: -i-1:1} -gt $back ]] && back=${line: -i-1:1} behind=$((behind + 1))
    done
    view=$ahead/$behind
}

fits() {
    ((${#1} < n)) && return 0
    look "$1"
    [[ $view == "$2" ]]
}

solve() {
    local cell=$1 height
    if ((cell == n * n)); then
        ((solutions++))
        for height in "${rows[@]}"; do sum=$(((sum * 7919 + height) % 1000000007)); done
        return
    fi
    local r=$((cell / n)) c=$((cell % n))
    for height in 1 2 3 4 5; do
        [[ ${rows[r]}${columns[c]} == *$height* ]] && continue
        ((nodes++))
        rows[r]+=$height columns[c]+=$height
        if fits "${rows[r]}" "${across[r]}" && fits "${columns[c]}" "${down[c]}"; then
            solve $((cell + 1))
        fi
        rows[r]=${rows[r]%?} columns[c]=${columns[c]%?}
    done
}

shuffle() {
    local -n list=$1
    local i j held
    for ((i = n - 1; i > 0; i--)); do
        ((seed = seed * 39373 % 2147483647, j = seed % (i + 1)))
        held=${list[i]} list[i]=${list[j]} list[j]=$held
    done
}

xs=(0 1 2 3 4) ys=(0 1 2 3 4) heights=(1 2 3 4 5)
for ((puzzle = 0; puzzle < (scale + 9) / 10; puzzle++)); do
    shuffle xs; shuffle ys; shuffle heights
    for a in "${!xs[@]}"; do
        row='' column=''
        for b in "${!ys[@]}"; do
            row+=${heights[(ys[a] + xs[b]) % n]}
            column+=${heights[(ys[b] + xs[a]) % n]}
        done
        look "$row"; across[a]=$view
        look "$column"; down[a]=$view
    done
    rows=() columns=()
    solve 0
done
echo "last: across ${across[*]}, down ${down[*]}"
echo "solutions=$solutions nodes=$nodes checksum=$sum"
