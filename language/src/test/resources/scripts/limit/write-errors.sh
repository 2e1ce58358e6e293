# A full disk or a closed pipe fails the builtin that writes.
alias a=b; f() { :; }
for builtin in 'echo a' 'printf a' pwd 'declare -p BASH' 'declare -f f' 'type f' alias umask dirs times \
    'shopt -p' 'set -o' set 'export -p' 'trap -l'; do
    $builtin >/dev/full 2>/dev/null
    echo "$builtin: $?"
done
echo a >/dev/full
{ while echo a; do :; done; } | :
echo "killed ${PIPESTATUS[0]}"
{ trap '' PIPE; while echo a; do :; done; echo "loop ended" >&2; } | :
