mkfifo ready silent unopened; exec 3<>ready 4<>silent
try() { { echo >&3; eval "$2"; echo not reached; } & read -r -u 3; kill $!; wait $!; echo "$1 $?"; }
try loop 'for ((;;)); do :; done'
try read 'read -r -u 4'
try open ': <unopened'
try write 'printf %200000s x >&4'
{ trap 'echo cleanup' EXIT; x=$(echo >&3; read -r <unopened); echo not reached; } &
read -r -u 3; kill $!; wait $!; echo "in a substitution $?"; echo >unopened
sleep 60 & kill $!; wait $!; echo "command $?"
kill -l 15 143 TERM sigint 0 99
kill -s; kill -NOPE $$; kill word; kill -n 0 $$ && echo alive
{ x=$(trap 'echo >&3' EXIT; echo >&3; while :; do echo y; read -r -t 0.01 <>unopened; done); } &
read -r -u 3; kill $!; wait $!; read -r -u 3; echo an orphaned substitution loses its pipe
