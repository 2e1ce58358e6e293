# Streams log records through a pipeline of shell functions, and fills a template with the totals.
# $1 scales the work.
set -euo pipefail
shopt -s extglob

records() {
    local -i i
    local -a paths=(/ /login /cart/add /städte/köln '/search?q=a%20b') methods=(GET GET POST)
    for ((i = 0; i < $1 * 100; i++)); do
        printf '10.0.%d.%d - [%02d:%02d] "%s %s" %d %s\n' $((i % 3)) $((i * 7 % 11)) $((i / 60 % 24)) $((i % 60)) \
            "${methods[i % 3]}" "${paths[i * i % 5]}" $((i % 9 ? 200 : 404)) $((i * 31 % 5000))
    done
}

decode() {
    local text=${1//+/ }
    printf -v "$2" '%b' "${text//%/\\x}"
}

normalize() {
    local address time method path status size
    while read -r address _ time method path status size; do
        decode "${path%\"}" path
        time=${time//[][]/}
        echo "${address%.+([0-9])}|${time%%:*}|${method#\"}|${path%%\?*}|$status|$size"
    done
}

render() {
    local rest=$1 name output=
    while [[ $rest == *'{{'* ]]; do
        output+=${rest%%'{{'*}
        rest=${rest#*'{{'}
        name=${rest%%'}}'*} rest=${rest#*'}}'}
        case $name in
        *'|upper') name=${name%|*}; output+=${!name^^} ;;
        *) output+=${!name-?} ;;
        esac
    done
    printf '%s\n' "$output$rest"
}

total() {
    local -A hits=() bytes=()
    local network hour method path status size key
    while IFS='|' read -r network hour method path status size; do
        [[ $status == 2?? ]] || continue
        key="$network ${method,,} $path"
        hits[$key]=$((${hits[$key]:-0} + 1))
        ((bytes[$key] += size)) || :
        ((hits[$key] % 10)) || count=${hits[$key]} render '{{key|upper}} has {{count}} hits at {{hour}}h'
    done
    for key in "${!hits[@]}"; do
        echo "$(count=${hits[$key]} size=${bytes[$key]} render '{{key}}: {{count}} hits, {{size}} bytes')"
    done | sort
}

records "${1:-1}" | normalize | total
