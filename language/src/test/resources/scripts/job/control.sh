set -m
mkfifo ready go; exec 3<>ready 4<>go
{ echo >&3; read -r -u 4; exit 5; } &
read -r -u 3
kill -STOP %1; wait %1 2>/dev/null; echo "stopped $?"
jobs
bg; jobs
echo >&4; wait %1; echo "ended $?"
{ sleep 60; echo not reached; } &
{ kill -- -$!; wait $!; } 2>/dev/null; echo "group $?"
{ kill -STOP $BASHPID; echo resumed by name; } &
wait $! 2>/dev/null; %%
