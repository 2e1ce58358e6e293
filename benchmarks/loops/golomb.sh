# Finds Golomb rulers, on which no two pairs of marks are the same distance apart.
scale=${1:-100}
declare -i nodes=0 rulers=0 sum=0

record() {
    local mark
    rulers+=1
    latest="${marks[*]} $length"
    for mark in "${marks[@]}"; do
        sum='(sum * 67 + mark) % 1000000007'
    done
}

# Places $1 more marks between the last one and the end of the ruler.
extend() {
    local left=$1 position mark distance claimed
    if ((left == 0)); then
        record
        return
    fi
    for ((position = marks[-1] + 1; position <= length - left * (left + 1) / 2; position++)); do
        nodes+=1
        claimed=()
        for mark in "${marks[@]}" "$length"; do
            distance=$((position - mark))
            distance=${distance#-}
            [[ ${used[distance]} ]] && break
            used[distance]=1
            claimed+=("$distance")
        done
        if ((${#claimed[@]} > ${#marks[@]})); then
            marks+=("$position")
            extend $((left - 1))
            unset 'marks[-1]'
        fi
        for distance in "${claimed[@]}"; do
            used[distance]=
        done
    done
}

problems=(5:14 6:17 6:20 7:25 5:19 6:22 7:24 6:24 7:26 6:19)
for ((round = 0; round < (scale * 40 + 99) / 100; round++)); do
    problem=${problems[round % ${#problems[@]}]}
    order=${problem%:*} length=$((${problem#*:} + round / 10 % 3))
    marks=(0) used=([length]=1)
    extend $((order - 2))
done
echo "last=[$latest]"
echo "rulers=$rulers nodes=$nodes checksum=$sum"
