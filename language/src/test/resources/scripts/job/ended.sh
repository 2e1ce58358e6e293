# What becomes of jobs that have ended, stopped or been disowned.
settle() { while [ "$(jobs -r)" ]; do sleep 0.01; done; }
true & true & true &
settle
echo "a substitution sees $(jobs -p | wc -l)"
wait

(exit 3) &
wait $!
echo "status $?"
jobs | wc -l

! false &
wait $!
echo "not negated $?"

sleep 30 &
disown
wait $!
echo "disowned $?"
kill $!

coproc cat
exec {COPROC[1]}>&-
echo "${COPROC[1]}"
settle
env true
echo "${COPROC_PID-gone}"

set -o posix
kill -SIGCONT $$
(exit 4) &
wait $!
echo "first $?"
wait $! 2>/dev/null
echo "second $?"
set +o posix
ulimit -n 0x10
