# Counts by backtracking the solutions of shuffled Dominosa boards with a double-five set.
scale=${1:-100}
rows=7 cols=6 cells=42
seed=23 nodes=0 solutions=0 sum=0
declare -A used

deal() {
    local a b i j swap tiles=()
    for a in {0..5}; do
        for ((b = a; b <= 5; b++)); do
            tiles+=("$a$b")
        done
    done
    board=() covered=()
    for ((i = ${#tiles[@]} - 1; i >= 0; i--)); do
        ((seed = seed * 48271 % 2147483647, j = seed % (i + 1), swap = seed >> 9 & 1))
        board+=("${tiles[j]:swap:1}" "${tiles[j]:1 - swap:1}")
        tiles[j]=${tiles[i]}
    done
}

place() {
    local first=$1 second=$2 tile
    ((covered[second])) && return
    if ((board[first] < board[second])); then
        tile=${board[first]}-${board[second]}
    else
        tile=${board[second]}-${board[first]}
    fi
    [[ -v used[$tile] ]] && return
    used[$tile]=1 covered[second]=1
    search $((first + 1))
    covered[second]=0
    unset "used[$tile]"
}

search() {
    local cell=$1
    ((nodes++))
    while ((covered[cell])); do
        ((cell++))
    done
    if ((cell == cells)); then
        ((solutions++, sum = (sum * 31 + nodes) % 1000000007))
        return
    fi
    ((cell % cols < cols - 1)) && place "$cell" $((cell + 1))
    ((cell / cols < rows - 1)) && place "$cell" $((cell + cols))
}

for ((round = 0; round < scale; round++)); do
    deal
    search 0
done
echo "solutions=$solutions nodes=$nodes checksum=$sum"
