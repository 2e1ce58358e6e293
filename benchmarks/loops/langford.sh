# Enumerates Langford and Skolem pairings by filling the first gap in a string of slots.
scale=${1:-100}

nodes=0
found=0
hash=0

record() {
    found=$((found + 1))
    hash=$(((hash * 37 + 10#$1 % 1000003) % 1000000009))
}

# $1 is the row with dots for gaps, and $2 holds the digits still to place.
place() {
    local row=$1 unused=$2
    if [ -z "$unused" ]; then
        record "$row"
        return
    fi
    nodes=$((nodes + 1))

    local head=${row%%.*} after=${row#*.} todo=$unused digit gap
    while [ "$todo" ]; do
        digit=${todo:0:1}
        todo=${todo:1}
        gap=$((digit - skew))
        if [ "${after:gap:1}" = . ]; then
            place "$head$digit${after:0:gap}$digit${after:gap+1}" "${unused/$digit}"
        fi
    done
}

solve() {
    local order=$2 digits=123456789 blank cut
    case $1 in
        langford) skew=0 ;;
        skolem) skew=1 ;;
    esac
    digits=${digits:0:order}
    blank=${digits//?/..}
    cut=$(($3 % order))
    place "$blank" "${digits:cut}${digits:0:cut}"
}

puzzles=(langford:7 skolem:5 langford:4 skolem:6 langford:6)
for ((turn = 0; turn < scale * 6; turn++)); do
    puzzle=${puzzles[turn % 5]}
    solve "${puzzle%:*}" "${puzzle#*:}" "$turn"
done
echo "langford nodes=$nodes found=$found hash=$hash"
