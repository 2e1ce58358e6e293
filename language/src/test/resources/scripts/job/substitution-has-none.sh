# Under job control, a command substitution has no current job.
set -m
answer=$(fg); echo "status $?"
sleep 5 > /dev/null &
answer=$(fg); echo "status $?"
exec 2> /dev/null
kill %1; wait
