# Breaks generated paragraphs into lines of least raggedness by dynamic programming.
scale=${1:-100}
vocabulary=(a of the when paper margin printer sentence typeface paragraph composition is ink)
seed=3 sum=0 lines=0

make_paragraph() {
    words=()
    while ((${#words[@]} < $1)); do
        seed=$((seed * 16807 % 2147483647))
        words+=("${vocabulary[seed % ${#vocabulary[@]}]}")
    done
}

plan_breaks() {
    local width=$1 n=${#words[@]} i j length cost
    best=() next=()
    best[n]=0
    for ((i = n - 1; i >= 0; i--)); do
        best[i]=999999999 length=-1
        for ((j = i; j < n; j++)); do
            ((length += ${#words[j]} + 1))
            ((length > width)) && break
            if ((j == n - 1)); then
                cost=0
            else
                cost=$(((width - length) ** 2 + best[j + 1]))
            fi
            if ((cost < best[i])); then
                best[i]=$cost
                next[i]=$((j + 1))
            fi
        done
    done
}

for ((round = 0; round < scale * 6; round++)); do
    make_paragraph 120
    plan_breaks $((40 + round % 6 * 7))
    for ((at = 0; at < ${#words[@]}; at = next[at])); do
        line=${words[*]:at:next[at] - at}
        ((lines++, sum = (sum * 73 + ${#line} + best[at]) % 1000000007))
    done
done
echo "lines=$lines checksum=$sum"
