# Counts the ways to colour small maps so that no two neighbouring regions match.
scale=${1:-100}

regions=(ash birch cedar elm fir hazel larch oak pine)
palette='red green blue'
declare -A borders colour tally

join_regions() {
    borders[$1]+=" $2"
    borders[$2]+=" $1"
}

# Each new region touches the one before it, and every second one an older region too.
draw_map() {
    local i
    borders=()
    for ((i = 1; i < ${#regions[@]}; i++)); do
        join_regions "${regions[i]}" "${regions[i - 1]}"
        if ((i % 2 == 0)); then
            ((seed = (seed * 2141 + 907) % 65521))
            join_regions "${regions[i]}" "${regions[seed % (i - 1)]}"
        fi
    done
}

allowed() {
    local other
    for other in ${borders[$1]}; do
        [[ ${colour[$other]} == "$2" ]] && return 1
    done
    return 0
}

paint() {
    if [[ $# -eq 0 ]]; then
        ((++ways))
        ((tally[${colour[pine]}] += seed % 7))
        return
    fi
    local region=$1 shade
    shift
    for shade in $palette; do
        allowed "$region" "$shade" || { ((++clashes)); continue; }
        colour[$region]=$shade
        paint "$@"
        colour[$region]=
    done
}

seed=3 ways=0 clashes=0
for ((map = 0; map < scale * 5; map++)); do
    draw_map
    paint "${regions[@]}"
done
echo "ways=$ways clashes=$clashes red=${tally[red]} seed=$seed"
