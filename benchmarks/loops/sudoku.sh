# Solves relabelled copies of a sudoku by backtracking over a grid held in a string.
scale=${1:-100}

puzzle=534.7.9.26.2195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79
declare -a rows cols boxes
guesses=0

# Records the digits that each row, column and box of grid $1 already holds.
load() {
    local cell digit
    rows=() cols=() boxes=()
    for cell in {0..80}; do
        digit=${1:cell:1}
        [[ $digit == . ]] && continue
        rows[cell/9]+=$digit
        cols[cell%9]+=$digit
        boxes[cell/27*3+cell%9/3]+=$digit
    done
}

# Searches the whole tree, so a second solution would be found too.
solve() {
    local grid=$1
    if [[ $grid != *.* ]]; then
        found+=("$grid")
        return
    fi
    local head=${grid%%.*} tail=${grid#*.}
    local r=$(( ${#head} / 9 )) c=$(( ${#head} % 9 ))
    local b=$(( r / 3 * 3 + c / 3 )) digit
    local used=${rows[r]}${cols[c]}${boxes[b]}
    for digit in {1..9}; do
        [[ $used == *$digit* ]] && continue
        (( ++guesses ))
        rows[r]+=$digit cols[c]+=$digit boxes[b]+=$digit
        solve "$head$digit$tail"
        rows[r]=${rows[r]%?} cols[c]=${cols[c]%?} boxes[b]=${boxes[b]%?}
    done
}

check=0 solved=0
for (( n = 0; n < scale; n++ )); do
    # Swapping two digits throughout gives an equivalent puzzle.
    x=$(( n % 9 + 1 )) y=$(( (n * 4 + 2) % 9 + 1 ))
    puzzle=${puzzle//$x/_}
    puzzle=${puzzle//$y/$x}
    puzzle=${puzzle//_/$y}

    found=()
    load "$puzzle"
    solve "$puzzle"
    for answer in "${found[@]}"; do
        (( ++solved ))
        for offset in {0..72..9}; do
            check=$(( (check * 17 + ${answer:offset:9}) % 2147483647 ))
        done
    done
done
echo "$solved solutions in $guesses guesses, check $check"
