# Finds the likeliest weather behind a diary of activities with the Viterbi algorithm.
scale=${1:-100}

states=(sun cloud rain snow)
activities=(walk shop read ski swim)

# Costs stand for negative log probabilities: the cheapest path is the likeliest.
declare -A change=(
    [sun,sun]=4 [sun,cloud]=13 [sun,rain]=27 [sun,snow]=38
    [cloud,sun]=14 [cloud,cloud]=8 [cloud,rain]=15 [cloud,snow]=22
    [rain,sun]=23 [rain,cloud]=12 [rain,rain]=6 [rain,snow]=25
    [snow,sun]=21 [snow,cloud]=16 [snow,rain]=24 [snow,snow]=5
)
declare -A emit=(
    [sun,walk]=10 [sun,shop]=19 [sun,read]=28 [sun,ski]=37 [sun,swim]=8
    [cloud,walk]=11 [cloud,shop]=9 [cloud,read]=17 [cloud,ski]=29 [cloud,swim]=26
    [rain,walk]=30 [rain,shop]=13 [rain,read]=5 [rain,ski]=39 [rain,swim]=31
    [snow,walk]=22 [snow,shop]=24 [snow,read]=14 [snow,ski]=6 [snow,swim]=50
)
declare -A days

decode() {
    local -A cost came_from
    local day=0 seen from to try best
    for to in "${states[@]}"; do cost[0,$to]=0; done
    for seen in "$@"; do
        for to in "${states[@]}"; do
            best=
            for from in "${states[@]}"; do
                try=$(( ${cost[$day,$from]} + ${change[$from,$to]} ))
                if [[ -z $best || $try -lt $best ]]; then
                    best=$try
                    came_from[$((day + 1)),$to]=$from
                fi
            done
            cost[$((day + 1)),$to]=$(( best + ${emit[$to,$seen]} ))
        done
        day=$((day + 1))
    done

    best=sun
    for to in "${states[@]}"; do
        [[ ${cost[$day,$to]} -lt ${cost[$day,$best]} ]] && best=$to
    done
    total=$(( total + ${cost[$day,$best]} ))
    for (( ; day > 0; day--)); do
        days[$best]=$(( ${days[$best]:-0} + 1 ))
        best=${came_from[$day,$best]}
    done
}

total=0 seed=5
for ((month = 0; month < scale * 18; month++)); do
    diary=()
    for _ in {1..30}; do
        seed=$((seed * 48271 % 2147483647))
        diary+=("${activities[seed % 5]}")
    done
    decode "${diary[@]}"
done
echo "cost=$total sun=${days[sun]} cloud=${days[cloud]} rain=${days[rain]} snow=${days[snow]}"
