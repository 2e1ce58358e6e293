# To other programs a subshell is a process of its own: the parent of its commands, and a target for signals.
trap 'echo wrong shell' USR1
(trap 'echo subshell' USR1; perl -e 'kill USR1 => getppid'; :)
{ trap 'echo stage' USR1; perl -e 'kill USR1 => getppid'; :; } | cat
(perl -e 'print getppid' >parent; [ "$(<parent)" = $BASHPID ] && echo parent of its commands)
mkfifo ready
{ echo >ready; while :; do :; done; } &
read -r <ready; env kill $!; wait $!; echo "killed from outside $?"
