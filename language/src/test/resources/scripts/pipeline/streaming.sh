count() { for ((i = 1; i <= $1; i++)); do echo "line number $i"; done; }
count 20000 | while read -r _ _ n; do echo $((2 * n)); done | { while read -r n; do ((sum += n)); done; echo "$sum"; }
count 20000 | { read -r first; echo "$first"; wc -l; }
{ count 3; seq 2; count 1; } | while read -r line; do echo "got $line"; done
mkfifo back; exec 3<>back
for n in 1 2 3; do echo $n; read -r -u 3 reply; echo "reply $reply" >&2; done | while read -r n; do echo $((n * n)) >&3; done
{ echo early; exec >&-; read -r -u 3; } | { cat; echo end of file; echo >&3; }
TIMEFORMAT='timed %% %0lU'; time : | :
TIMEFORMAT=%q; time :
(TIMEFORMAT='timed before exiting'; set -e; time false; echo not reached)
