for n in 1 2 3; do (exit $n) & pids[n]=$!; done
for n in 3 1 2; do wait "${pids[n]}"; echo "job $n: $?"; done
wait "${pids[1]}"; echo "again $?"
mkfifo hold ready; exec 3<>hold 4<>ready
{ read -r -u 3; exit 8; } & slow=$!
(exit 9) & quick=$!
wait -n -p who; echo "next $? $((who == quick))"
(wait $slow) 2>/dev/null; echo "from a subshell $?"
echo >&3; wait -n; echo "last $?"
wait -n; echo "none $?"
cat & wait; echo background input is empty
echo supplied | { cat & wait; }
