# The traps of signals that arrive during one command run in turn, by signal number.
trap 'echo hup 1; echo hup 2' HUP
trap 'echo usr1' USR1
trap 'echo usr2' USR2
env sh -c "kill -USR2 $$; kill -USR1 $$; kill -HUP $$; sleep 0.2"
