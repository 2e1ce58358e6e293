# Jobs have process groups of their own, and their stops and ends are reported.
set -m
exec 2>/dev/null
group_of() { awk '{ print $5 }' "/proc/$1/stat"; }
sleep 30 &
[ "$(group_of $!)" = $! ] && echo a command leads its group
kill -STOP $!
wait $!
echo "stopped $?"
kill -KILL %1
mkfifo ready
{ echo >ready; while :; do sleep 30; done; } &
read <ready
[ "$(group_of $!)" = $! ] && echo so does shell code
env kill -TERM -- -$!
wait $!
echo "killed from outside $?"
