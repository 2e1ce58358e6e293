# The level of BASH_COMPAT that counts is the one in force when a word expands, not when it is parsed.
ran() { echo ran >&2; echo 1; }
k='$(ran)' v=abc
f() {
    local -A m=([1]=5 ['$(ran)']=7)
    echo $((m[$k])) $((m["$k"])) $((m['$k']))
    ((m['$k'] = 1, m[\$k] += 2))
    [[ -v m[$k] ]]; echo $?
    [[ m['$k'] -eq 3 ]]; echo $?
    declare -p m
    echo "${v/a/'b'}" "${v/a/\b}" ${v/a/'b'}
}
for BASH_COMPAT in 51 52 42; do f; done
BASH_COMPAT=42
eval "$(declare -f f)"
for BASH_COMPAT in 52 51; do f; done
