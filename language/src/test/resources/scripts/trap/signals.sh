trap 'echo "handled after $?"; false' USR1
kill -USR1 $$; echo "status $?"
(kill -USR1 $$; echo the subshell ends first); echo then the parent goes on
(kill -USR1 $BASHPID; echo not reached) 2>/dev/null & wait $! 2>/dev/null; echo "reset in subshells $?"
trap '' USR2; (kill -USR2 $BASHPID; echo ignoring is inherited)
mkfifo never; exec 3<>never
trap 'woken=yes' USR1
{ while kill -USR1 $$; do read -r -t 0.05 -u 3; done; } &
until wait $!; (($? > 128)); do :; done; echo "wait was interrupted: $woken"
trap '' USR1; kill $!; wait
trap 'echo the trap supplies the line >&3' ALRM
kill -ALRM $$ & read -r -u 3 line; echo "$line"
