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
for round in {1..20}; do
    { env true; exit 3; } &
    kill -STOP %%
    kill -CONT %%
    wait -f $!
done
echo "continued $?"
{ read -r <ready; env true; exit 4; } &
env kill -STOP $!
kill -CONT $!
echo >ready
wait -f $!
echo "continued by the builtin $?"
for round in 1 2; do
    sh -c 'kill -TSTP $$'
    echo "round $round"
done
echo "a stop ends the loop $?"
kill -KILL %%
set +m
sleep 30 &
until grep -q sleep /proc/$!/comm; do :; done
kill -STOP $!
until grep -q '^State:.T' /proc/$!/status; do :; done
[[ $(jobs -rp) == *$! ]] && echo no stops without job control
kill -KILL $!
