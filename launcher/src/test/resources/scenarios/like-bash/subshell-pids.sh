# To other programs a subshell is a process of its own: the parent of its commands, and a target for signals.
trap 'echo wrong shell' USR1
(trap 'echo subshell' USR1; perl -e 'kill USR1 => getppid'; :)
{ trap 'echo stage' USR1; perl -e 'kill USR1 => getppid'; :; } | cat
(perl -e 'print getppid' >parent; [ "$(<parent)" = $BASHPID ] && echo parent of its commands)
mkfifo ready
{ echo >ready; while :; do :; done; } &
read -r <ready; env kill $!; wait $!; echo "killed from outside $?"
(read -r pid _ </proc/self/stat; [ "$pid" = $BASHPID ] && echo itself in /proc)

# SIGSTOP holds up the shell's own code, until SIGCONT.
bash -c 'exec 3<> <(:) 4>ticks; echo >ready; while :; do echo >&4; read -r -t 0.01 -u 3; done' &
read -r <ready
ticking() { local before=$(wc -l <ticks); sleep 0.3; (($(wc -l <ticks) > before)); }
kill -STOP $!
while ticking; do :; done
kill -CONT $!
until ticking; do :; done
kill $!
echo stopped and continued
