# Traps that meet: their order, and the status of a bare exit or return.
trap 'echo hup 1; echo hup 2' HUP
trap 'echo usr1' USR1
trap 'echo usr2' USR2
env sh -c "kill -USR2 $$; kill -USR1 $$; kill -HUP $$; sleep 0.2"
trap - HUP USR1 USR2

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
