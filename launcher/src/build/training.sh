# The build runs this once, and records what the JVM loads in the cache that shortens every later start.
# So it should touch what ordinary scripts touch, and need not compute anything of use.
# Its arguments are whole programs to run as well.
for program; do "$BASH" "$program" 3 >/dev/null; done

set -u -o pipefail
shopt -s extglob nullglob
trap 'rm -f notes copy' EXIT
trap : INT TERM

usage() {
    cat <<EOF
usage: ${0##*/} [-v] [-o $(echo file)] name...
EOF
}

parse() {
    local option OPTIND=1 verbose=0 output=
    while getopts vo: option; do
        case $option in
        v) verbose=$((verbose + 1)) ;;
        o | [p-r]*) output=$OPTARG ;;
        *) usage >&2; return 2 ;;
        esac
    done
    shift $((OPTIND - 1))
    printf '%-10s %3d %q %.2f\n' "$output" "$verbose" "$*" 1.5
}

text() {
    local path=/usr/local/lib/name.tar.gz word=${1:-default}
    echo "${path%%.*} ${path#*/} ${path%/*} ${path//l/L} ${path:4:5} ${#path} ${word^^} ${word,} ${missing+set}"
    [[ $path == *.@(gz|xz) && -n $word || $word < z ]] && [[ $path =~ ^/([a-z]+)/(.*)$ ]] && echo "${BASH_REMATCH[1]}"
    [ "$word" != x -a -d . ] && test -f notes || [ ${#word} -gt 2 ]
    word+=$'\t'`echo more`
    echo -e "$word\n" ~ {a,b}{1..3} ./* "${word@Q}" "${!#}"
}

collections() {
    local -a list=(one two "$@")
    declare -A map=([key]=value)
    declare -i total=0
    local -n alias=list
    list+=(three)
    for item in "${list[@]}"; do map[$item]=${#item}; done
    for ((i = 0; i < ${#list[@]}; i++)); do ((total += map[${list[i]}] * 2 % 7, total > 3 ? total-- : total++)); done
    let total=total\<\<1
    unset 'list[0]' 'map[key]'
    echo "${!map[@]} ${alias[*]:1} $total"
    declare -p list map
}

files() {
    printf '%s\n' b:1 a:2 >notes
    echo c:3 >>notes
    while IFS=: read -r key value; do
        if [ "$key" = a ]; then continue; elif ((value > 2)); then break; else echo "$key"; fi
    done <notes
    mapfile -t lines <notes
    read -ra words <<<"${lines[*]} $(<notes)"
    exec 3>copy
    echo 'sourced=$LINENO' >&3
    exec 3>&-
    . ./copy
    { cd / && pwd && cd - && umask; } 2>&1
}

processes() {
    local count
    count=$(sort notes | while read -r line; do echo "$line"; done | wc -l)
    (export LC_ALL=C; OTHER=value env true; exit 1) || :
    cat <(echo "$count") &
    wait $!
    until false; do ! true; break; done
    command -v cat && type cat parse && hash -r
    no-such-command 2>/dev/null
    eval "echo \$? $RANDOM $SECONDS $$ $PPID $- ${FUNCNAME[0]} ${BASH_SOURCE[0]} ${PIPESTATUS[*]} ${BASH_VERSINFO[0]}"
}

# What libraries do to find out where they run.
probes() {
    local -
    local -n chosen
    local number=1 name
    shopt -p extglob && shopt -q nullglob && shopt -o && set -o && ulimit -n && hash cat && hash && pushd / && dirs && popd
    compgen -v NA && compgen -A function pr && compgen -W 'one two' -- o && declare -F && alias ll='ls -l' && alias
    [[ -v number && ${!NA*} ]] && command printf '%s\n' "${TRAINING@A}" && builtin echo && let "number += $number"
    (set -x; : "$number") && time : && trap -p && jobs && name=$(cat notes; :) && read -t 1 name </dev/stdin
    (eval 'if') || (: "${missing?}") || (: $((1 / 0))) || no-such-command || ./notes || (coproc :; wait)
    unalias ll
} <notes 2>&1

readonly NAME=training
set -- -v -o out "$NAME"
parse "$@"
text word
collections x y
files
processes
(set +u; probes)
usage
declare -f usage
set -e
"$BASH" -c : && "$BASH" -ec 'echo "$0"; cat </dev/null' && echo 'echo input' | "$BASH"

# The first prompt of an interactive shell. The editor takes any terminal, even one that nobody types on.
PS1='\[\e[32m\]\u@\h:\w\$ '
history -s 'echo earlier'
compgen -c ech
read -r -e -t 1 -p "${PS1@P}" -i 'echo "$HOME"' <>/dev/ptmx 2>&0 || true
printf 'echo "$HOME" x\b\n' | "$BASH" --norc -i || true
