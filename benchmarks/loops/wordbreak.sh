# Puts the spaces back into run-together text, choosing the cheapest dictionary words.
scale=${1:-100}

words=(the a in to he at on an no so is are for her here there now where
    nowhere some thing something in side inside out get her together rain
    bow rainbow sea son season be low below car pet carpet man age manage)
declare -A price
longest=0
for i in "${!words[@]}"; do
    w=${words[$i]}
    : "${price[$w]:=$((10 + i / 3))}"
    [[ ${#w} -gt $longest ]] && longest=${#w}
done

function segment {
    local text=$1 end start piece c
    local -a best=(0) from=(0)
    for ((end = 1; end <= ${#text}; end++)); do
        # Any letter may stand alone, at a high price.
        best[$end]=$((best[end - 1] + 50))
        from[$end]=$((end - 1))
        for ((start = end > longest ? end - longest : 0; start < end; start++)); do
            piece=${text:$start:$((end - start))}
            [[ -n ${price[$piece]} ]] || continue
            c=$((${best[$start]} + ${price[$piece]}))
            if [[ $c -lt ${best[$end]} ]]; then
                best[$end]=$c
                from[$end]=$start
            fi
        done
    done
    found=()
    for ((end = ${#text}; end > 0; end = start)); do
        start=${from[$end]}
        found=("${text:start:end-start}" "${found[@]}")
    done
    paid=${best[-1]}
}

state=5 total=0 count=0
for ((line = 0; line < scale * 20; line++)); do
    joined=
    while [[ ${#joined} -lt 44 ]]; do
        state=$(((state * 1237 + 71) % 1048573))
        joined+=${words[state % ${#words[@]}]}
    done
    segment "${joined:0:44}"
    total=$((total + paid))
    count=$((count + ${#found[@]}))
done
echo "words=$count price=$total"
echo "${found[*]}"
