# Solves bounded knapsack problems by binary splitting and recovers the chosen bundles.
scale=${1:-100}

capacity=180
rng=12345
checksum=0

draw() {
    rng=$(( (rng * 1664525 + 1013904223) % 4294967296 ))
    eval "$1=$(( $2 + rng / 65536 % ($3 - $2 + 1) ))"
}

stock() {
    local kind w v left take
    weight=() worth=()
    for kind in {1..9}; do
        draw w 3 30
        draw v 10 99
        draw left 1 6
        for (( take = 1; left > 0; left -= take, take *= 2 )); do
            [ $take -gt $left ] && take=$left
            weight[${#weight[*]}]=$(( w * take ))
            worth[${#worth[*]}]=$(( v * take ))
        done
    done
}

pack() {
    local i c w v with
    best=() kept=()
    for (( c = 0; c <= capacity; c++ )); do best[c]=0; done
    for i in ${!weight[*]}; do
        w=${weight[i]} v=${worth[i]}
        kept[i]=' '
        for (( c = capacity; c >= w; c-- )); do
            with=$(( ${best[c-w]} + v ))
            if [[ $with -gt ${best[c]} ]]; then
                best[c]=$with
                kept[i]+="$c "
            fi
        done
    done
}

unpack() {
    local i=${#weight[*]} room=$capacity
    chosen=0
    while (( i-- )); do
        [[ ${kept[i]} == *" $room "* ]] || continue
        (( room -= weight[i], chosen |= 1 << i ))
    done
}

for (( trip = 0; trip < scale * 5; trip++ )); do
    stock
    pack
    unpack
    checksum=$(( (checksum * 257 + best[capacity] + chosen) % 2147483647 ))
done
echo "knapsack trips=$trip checksum=$checksum"
