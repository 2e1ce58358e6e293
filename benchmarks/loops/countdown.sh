# Plays the Countdown numbers game, backtracking over every way to combine five tiles.
scale=${1:-100}
seed=77 nodes=0 exact=0 sum=0

try() {
    local value=$1 step=$2 gap
    shift 2
    gap=$((value > target ? value - target : target - value))
    ((nodes++))
    trail+=("$step=$value")
    if ((gap < closest)); then
        closest=$gap
        answer=${trail[*]}
    fi
    (($# > 0)) && search "$value" "$@"
    unset 'trail[-1]'
}

search() {
    local numbers=("$@") rest i j a b
    for ((i = 0; i < $# - 1; i++)); do
        for ((j = i + 1; j < $#; j++)); do
            a=${numbers[i]} b=${numbers[j]}
            ((a < b)) && a=${numbers[j]} b=${numbers[i]}
            rest=("${numbers[@]:0:i}" "${numbers[@]:i + 1:j - i - 1}" "${numbers[@]:j + 1}")
            try $((a + b)) "$a+$b" "${rest[@]}"
            ((a > b)) && try $((a - b)) "$a-$b" "${rest[@]}"
            ((b > 1)) || continue
            try $((a * b)) "${a}x$b" "${rest[@]}"
            ((a % b == 0)) && try $((a / b)) "$a/$b" "${rest[@]}"
        done
    done
}

for ((round = 0; round < (scale + 9) / 10; round++)); do
    tiles=() trail=()
    for i in {1..5}; do
        seed=$((seed * 48271 % 2147483647))
        tiles+=($((i == 1 ? 25 * (1 + seed % 4) : 1 + seed % 10)))
    done
    target=$((101 + seed / 16 % 899)) closest=9999
    search "${tiles[@]}"
    ((closest == 0 && exact++))
    sum=$(((sum * 131 + closest + ${#answer} + nodes) % 1000000007))
done
echo "exact=$exact nodes=$nodes last=[$answer] checksum=$sum"
