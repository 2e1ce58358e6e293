# A test framework: it writes a file of tests, sources it, and runs each test in a subshell with traps and captures.
# $1 scales the work.
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
shopt -s expand_aliases
alias expect='where=$LINENO check'

fail() {
    printf '%s:%s: %s\n' "${FUNCNAME[3]}" "$where" "$*" >&3
    return 1
}
matcher_equals() { [ "$1" = "$2" ] || fail "$(printf '%q is not %q' "$1" "$2")"; }
matcher_contains() { case $1 in *"$2"*) ;; *) fail "no $2 in $1" ;; esac; }
matcher_exceeds() { test "$1" -gt "$2" || fail "$1 is small"; }
matcher_matches() { [[ $1 =~ $2 ]] || fail "$1 has the wrong form"; }
check() {
    local subject=$1 matcher=matcher_$2
    shift 2
    type -t "$matcher" >/dev/null && "$matcher" "$subject" "$@"
}

slug() {
    local LC_ALL=C word words
    IFS=' _' read -ra words <<<"$*"
    for word in "${words[@]}"; do set -- "$@" "${word//[^[:alnum:]]/}"; done
    local IFS=-
    echo "${*: -${#words[@]}}"
}

for ((t = 0; t < ${1:-1} * 5; t++)); do
    while IFS= read -r line; do echo "$line"; done <<END
test_slug_$t() {
    export TITLE="Part $t: the_end!"
    local result=\$(slug "\$TITLE")
    expect "\$result" equals Part-$t-the-end
    expect "\$result" contains -the-
    expect "\${#result}" exceeds $((t % 17))
    expect "\$result" matches '^[A-Z][a-z]+(-[a-z0-9]+)+\$'
}
END
done >"$folder/tests.sh"
source "$folder/tests.sh"

passed=0 failed=()
for name in $(compgen -A function test_); do
    output=$(
        exec 3>&1 >/dev/null 2>&1
        set -eE
        trap 'echo "status $?" >&3' ERR
        "$name"
    )
    if [ -z "$output" ]; then ((++passed)); else failed+=("${output%%$'\n'*}"); fi
done
printf '%s\n' "${failed[@]}" "$passed passed, ${#failed[@]} failed"
