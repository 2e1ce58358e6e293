# The status of a bare exit or return in traps that meet.
is() { return "$1"; }
bare() { is 2 || return; }
(trap 'bare; echo "exit trap $?"' EXIT; exit 4)
(trap 'bare || echo "debug trap $?"' DEBUG; trap : EXIT; exit 4)
(trap 'is 2; exit' ERR; is 5); echo "error trap $?"
(trap 'is 2; exit' EXIT; is 5); echo "exit trap $?"

(set -T; trap 'echo "left $FUNCNAME"' RETURN; trap 'is 0' DEBUG; bare)

trap 'echo "line $LINENO"' ERR
true |
    false
trap - ERR
