# Finds the cheapest order in which to multiply chains of matrices.
scale=${1:-100}

declare -A cost split
seed=17

plan() {
    local -n dim=$1
    local n=$((${#dim[@]} - 1)) span i j k best try
    cost=() split=()
    for ((i = 1; i <= n; i++)); do
        cost[$i,$i]=0
    done
    for ((span = 1; span < n; span++)); do
        for ((i = 1, j = span + 1; j <= n; i++, j++)); do
            best=-1
            for ((k = i; k < j; k++)); do
                try=$((${cost[$i,$k]} + ${cost[$((k + 1)),$j]} + dim[i - 1] * dim[k] * dim[j]))
                if ((best < 0 || try < best)); then
                    best=$try
                    split[$i,$j]=$k
                fi
            done
            cost[$i,$j]=$best
        done
    done
}

bracket() {
    if (($1 == $2)); then
        order+=$1
        return
    fi
    local k=${split[$1,$2]}
    order+='('
    bracket "$1" "$k"
    order+=' '
    bracket $((k + 1)) "$2"
    order+=')'
}

total=0 splits=0
for ((chain = 0; chain < scale * 6; chain++)); do
    sizes=() order=
    for _ in {0..18}; do
        seed=$((seed * 48271 % 2147483647))
        sizes+=($((seed % 60 + 5)))
    done
    plan sizes
    bracket 1 18
    ((total += ${cost[1,18]}, splits += ${split[1,18]}))
done
echo "total=$total splits=$splits"
echo "last=$order"
