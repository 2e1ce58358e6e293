(trap 'echo "status $?"' EXIT; exit 3); echo "kept $?"
(trap 'exit 9' EXIT; true); echo "overridden $?"
(trap 'false; exit' EXIT; exit 4); echo "bare exit $?"
(leave() { local mine=local; exit; }; trap 'echo "$mine $FUNCNAME"' EXIT; leave)
(trap 'echo not run' EXIT; exec true)
echo "[$(trap 'echo captured' EXIT)]"
{ trap 'echo on a signal' EXIT; kill $BASHPID; echo not reached; } & wait $!; echo "signal $?"
trap 'echo last' EXIT
(:); : | :; : "$(:)"
(trap 'trap -p EXIT; (trap "echo nested" EXIT; :)' EXIT; :)
(set -x; trap ': deeper' USR1; kill -USR1 $BASHPID; :) 2>&1 | grep deeper
