# Solves 0/1 knapsack instances by memoized recursion and recovers the chosen items.
scale=${1:-100}
items=14
capacity=80
state=12345
declare -A memo

next_number() {
    state=$(((state * 1103515245 + 12345) % 2147483648))
    printf -v "$1" %d $((state / 65536 % $2 + 1))
}

# Sets result to the best value of items $1 onwards that fits in $2.
best_value() {
    local item=$1 room=$2
    if [ "$item" -eq "$items" ] || [ "$room" -eq 0 ]; then
        result=0
        return
    fi
    local key=$item,$room
    if [ -n "${memo[$key]+set}" ]; then
        result=${memo[$key]}
        return
    fi
    best_value $((item + 1)) "$room"
    local without=$result
    if [ "${weight[item]}" -le "$room" ]; then
        best_value $((item + 1)) $((room - weight[item]))
        result=$((result + value[item]))
        [ "$result" -gt "$without" ] || result=$without
    fi
    memo[$key]=$result
}

grand_total=0 packed=0 states=0 round=0
while [ "$round" -lt $((scale * 2)) ]; do
    weight=() value=() memo=()
    while [ "${#weight[@]}" -lt "$items" ]; do
        next_number w 24
        next_number v 100
        weight+=("$w")
        value+=("$v")
    done

    best_value 0 "$capacity"
    remaining=$result
    grand_total=$((grand_total + result))

    free=$capacity
    for index in "${!weight[@]}"; do
        best_value $((index + 1)) "$free"
        if [ "$result" -ne "$remaining" ]; then
            free=$((free - weight[index]))
            remaining=$((remaining - value[index]))
            packed=$((packed + 1))
        fi
    done
    states=$((states + ${#memo[@]}))
    round=$((round + 1))
done
echo "value $grand_total from $packed items, $states states"
