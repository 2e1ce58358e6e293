# Folds RNA strands by Nussinov's algorithm, which finds the most hydrogen bonds without crossings.
scale=${1:-100}
length=48 bases=ACGU seed=1978

fill() {
    local strand=$1 i j k top score bonds
    table=() partner=()
    for ((i = length - 5; i >= 0; i--)); do
        for ((j = i + 4; j < length; j++)); do
            top=${table[(i + 1) * length + j]:-0}
            for ((k = i + 4; k <= j; k++)); do
                case ${strand:i:1}${strand:k:1} in
                    GC | CG) bonds=3 ;;
                    AU | UA) bonds=2 ;;
                    GU | UG) bonds=1 ;;
                    *) continue ;;
                esac
                score=$((bonds + table[(i + 1) * length + k - 1] + table[(k + 1) * length + j]))
                if ((score > top)); then
                    top=$score
                    partner[i * length + j]=$k
                fi
            done
            table[i * length + j]=$top
        done
    done
}

# Appends the fold of the bases from $1 to $2 to shape, in dot-bracket notation.
trace() {
    local i=$1 j=$2 k
    while [ "$i" -le "$j" ]; do
        k=${partner[i * length + j]}
        if [ -z "$k" ]; then
            shape+=.
            i=$((i + 1))
        else
            shape+='('
            trace $((i + 1)) $((k - 1))
            shape+=')'
            i=$((k + 1))
        fi
    done
}

total=0 sum=0
for ((round = 0; round < (scale * 50 + 99) / 100; round++)); do
    rna='' shape=''
    while [ ${#rna} -lt $length ]; do
        seed=$(((seed * 214013 + 2531011) % 2147483648))
        rna+=${bases:seed >> 16 & 3:1}
    done
    fill "$rna"
    trace 0 $((length - 1))
    bits=${shape//[.)]/1}
    bits=${bits//[!1]/0}
    total=$((total + table[length - 1]))
    sum=$(((sum * 131 + 2#$bits) % 1000000007))
done
printf '%s\n' "$rna" "$shape" "bonds=$total checksum=$sum"
