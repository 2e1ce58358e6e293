# What an idle resident server gives Graal to practise on. $1 picks the part.
# Compiled code leaves out the checks for what no script has used, so this uses no option or trap, and odd names.

warm_mix() {
    local warm_n=$1
    ((warm_sum = (warm_sum * 31 + warm_n) % 65521, warm_n & 1)) || return 1
    warm_last=$((warm_n >> 1 ^ warm_sum))
}

warm_numbers() {
    local warm_i warm_j warm_cells=(3 1 4 1 5 9 2 6)
    for ((warm_i = 0; warm_i < 40000; warm_i++)); do
        for warm_j in 1 4 7; do
            if [ "${warm_cells[warm_j]}" -gt $((warm_i % 10)) ]; then
                warm_cells[warm_j - 1]=$((warm_i / 3 & 7))
            elif ((warm_cells[warm_j - 1] > 3 && warm_i % 3)); then
                ((warm_cells[warm_j] = warm_j < 4 ? warm_i % 9 : warm_sum % 5))
                continue
            fi
            warm_mix "$warm_i" && warm_cells[0]=$warm_last
        done
    done
}

warm_texts() {
    local warm_i=0 warm_rest warm_out
    local -A warm_seen
    while [[ $warm_i -lt 120000 ]]; do
        [[ -n $warm_rest ]] || warm_rest="north,$warm_i,east 7,,west" warm_out=
        case ${warm_rest:0:1} in
        [0-9]) warm_out+=${warm_rest%%,*} warm_rest=${warm_rest#*,} ;;
        , | ' ') warm_rest=${warm_rest#?} ;;
        *)
            warm_seen[${warm_rest:0:2}]=$((${warm_seen[${warm_rest:0:2}]:-0} + ${#warm_out}))
            warm_rest=${warm_rest:1}
            ;;
        esac
        warm_i=$((warm_i + 1))
    done
}

warm_walk() {
    local warm_depth=$1 warm_path=$2
    shift 2
    if [[ $warm_depth == 0 || $warm_path == *rrrrr ]]; then
        warm_found[warm_sum++ % 64]=$warm_path
        return
    fi
    for warm_step; do
        warm_walk $((warm_depth - 1)) "${warm_path: -4}$warm_step" "$@"
    done
}

case $(($1 % 3)) in
0) warm_numbers ;;
1) warm_texts ;;
2) warm_walk 16 start l r ;;
esac
