coproc SUM { total=0; while read -r n; do echo $((total += n)); done; exit $total; }
pid=$SUM_PID requests=${SUM[1]}
echo "${SUM[*]} $((pid == $!))"
for n in 3 4; do echo $n >&"$requests"; read -r -u "${SUM[0]}" reply; echo "total $reply"; done
(echo 1 >&"$requests") 2>/dev/null || echo closed in subshells
exec {requests}>&-; wait "$pid"; echo "status $? ${SUM-gone} ${SUM_PID-gone}"
coproc cat
echo echoed >&"${COPROC[1]}"; read -r -u "${COPROC[0]}" reply; echo "$reply"
exec {COPROC[1]}>&-; wait
coproc 1st { :; }
