# Enumerates seven-queens solutions on boards that each have one square blocked.
scale=${1:-100}
declare -ri size=7
declare -i solutions=0 nodes=0 signature=0
declare -a queen column rising falling

is_free() {
    local row=$1 col=$2
    (( row * size + col != blocked )) &&
        [[ -z ${column[col]} && -z ${rising[row + col]} && -z ${falling[row - col + size]} ]]
}

record() {
    local digits
    printf -v digits '%d' "${queen[@]}"
    solutions+=1
    signature=$(( (signature * 33 + 10#$digits) % 1000000009 ))
}

place() {
    local row=$1 col
    nodes+=1
    if (( row == size )); then
        record
        return
    fi
    for (( col = 0; col < size; col++ )); do
        is_free "$row" "$col" || continue
        queen[row]=$col
        column[col]=1 rising[row + col]=1 falling[row - col + size]=1
        place $(( row + 1 ))
        column[col]= rising[row + col]= falling[row - col + size]=
    done
}

for (( board = 0; board < scale * 5 / 4; board++ )); do
    blocked=$(( (board * 11 + 3) % (size * size) ))
    place 0
done
printf '%d solutions, %d nodes, signature %d\n' "$solutions" "$nodes" "$signature"
