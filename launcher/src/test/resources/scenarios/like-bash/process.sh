# The shell is a real process: it is its commands' parent, and takes signals, execs and dies as itself.
perl -e 'print getppid' >parent
[ "$(<parent)" = $$ ] && echo parent of its commands
ending() { perl -e 'system @ARGV; print "signal ", $? & 127, " status ", $? >> 8, "\n"' bash -c "$1"; }
ending 'exit 7'
ending 'kill -TERM $$'
ending 'env kill -HUP $$; sleep 5; :'
ending 'trap "exit 3" QUIT; env kill -QUIT $$; sleep 5; :'
ending 'exec perl -e "exit(\$\$ == $$ ? 5 : 6)"'
ending 'exec bash -c "exit \$((\$\$ == $$ ? 5 : 6))"'

# A failed exec leaves the shell working, even if the script uses the numbers of the front's own descriptors.
: >plain
bash -c 'shopt -s execfail; exec 3>a 4>b 5>c 6>d 7>e 8>f; exec ./plain 2>/dev/null; env echo alive >&5; cat c'
bash -c 'exec 3>three 4>four; exec perl -e "open F, q(>&=4); print F qq(to four\n)" 5>&3 3>&4 4>&5'
cat three

# A job outlives its shell, and still learns the status of the command that it was waiting for.
mkfifo started go result
bash -c '{ sh -c "echo >started; read x <go; exit 9"; echo "job saw $?" >result; } & read <started' >/dev/null
echo >go
cat result

# Closing the last descriptor of a pipe ends it, though the shell goes on.
bash -c 'echo early; exec >&-; read <go' | { cat; echo end of file; echo >go; }
bash -c 'echo by name >/proc/$$/fd/1' | cat

for ((i = 0; i < 300; i++)); do env true & done
wait
echo all reaped
