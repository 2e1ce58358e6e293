# Searches for ways to finish triangular peg solitaire from boards with four empty holes.
scale=${1:-100}

# The 15 holes are numbered row by row. A jump is stored as "over:to" under its starting hole.
jumps=()
for line in 0,1,3 1,3,6 3,6,10 2,4,7 4,7,11 5,8,12 0,2,5 2,5,9 5,9,14 \
    1,4,8 4,8,13 3,7,12 3,4,5 6,7,8 7,8,9 10,11,12 11,12,13 12,13,14; do
    a=${line%%,*} c=${line##*,}
    b=${line#*,} b=${b%,*}
    jumps[a]+=" $b:$c"
    jumps[c]+=" $b:$a"
done

# Searches until the node budget runs out, so every position costs about the same.
play() {
    local left=$1 from jump over to
    [ "$budget" -le 0 ] && return
    budget=$((budget - 1))
    if [ "$left" -eq 1 ]; then
        wins=$((wins + 1))
        return
    fi
    for from in "${!board[@]}"; do
        [ "${board[from]}" = x ] || continue
        for jump in ${jumps[from]}; do
            over=${jump%:*} to=${jump#*:}
            if [ "${board[over]}" = x ] && [ "${board[to]}" = . ]; then
                board[from]=. board[over]=. board[to]=x
                trace=$(((trace * 17 + from * 15 + to) % 999979))
                play $((left - 1))
                board[from]=x board[over]=x board[to]=.
            fi
        done
    done
}

wins=0 trace=0 seed=3 games=0
while [ "$games" -lt $((scale * 3)) ]; do
    board=(x x x x x x x x x x x x x x x)
    pegs=15
    while [ "$pegs" -gt 11 ]; do
        seed=$((seed * 171 % 30269))
        if [ "${board[seed % 15]}" = x ]; then
            board[seed % 15]=.
            pegs=$((pegs - 1))
        fi
    done
    budget=130
    play "$pegs"
    games=$((games + 1))
done
echo "games=$games wins=$wins trace=$trace"
