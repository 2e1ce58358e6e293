# Whoever looks at a file finds all that a loop has written to it.
burst() { for ((i = 0; i < $1; i++)); do echo "line $i"; done; }
exec 3> log
for count in 40 333 5000; do burst $count >&3; wc -l < log; done
burst 777 >&3; all=$(<log); echo "${all##*$'\n'}"

# Two descriptors of one file, and a program that shares one.
exec 3>> both 4>> both
for round in 1 2 3; do burst 300 >&3; echo middle >&4; burst 300 >&3; /bin/echo program >&3; done
cksum < both

# Another process waits for the last line, while this one makes no system call.
trap 'seen=yes' USR1
exec 3> watched
sh -c 'until grep -q "line 500" watched; do sleep 0.05; done; kill -USR1 $0' $$ &
burst 501 >&3
until [[ $seen ]]; do :; done
echo "seen: $seen"
wait

# The ways in which a shell ends.
export -f burst
bash -c 'burst 501' > ended
bash -c 'burst 502; exec true' > replaced
{ bash -c 'burst 503; kill -KILL $$' > killed; } 2> /dev/null
{ burst 504 > stage; } | cat
wc -l ended replaced killed stage

# Pipes: a program in between, a dialogue, a reader that is slow or gone, and a rival that fills the pipe.
bash -c 'burst 400; /bin/echo program; burst 400 >&2; burst 400' 2>&1 | cksum
coproc sed -nu '/line 299/p'
burst 300 >&"${COPROC[1]}"
read -r answer <&"${COPROC[0]}"
echo "$answer"
bash -c 'burst 30000' | { sleep 0.3; cksum; }
bash -c 'while :; do echo again; done' | head -n 2000 | tail -n 1
echo "${PIPESTATUS[@]}"
bash -c 'rival() { sleep 0.05; head -c 3000000 /dev/zero; }; rival & for i in {1..20000}; do echo "line $i"; for j in {1..30}; do :; done; done; wait' |
    { head -c 2000; sleep 0.3; cat; } | tr -d '\0' | cksum
