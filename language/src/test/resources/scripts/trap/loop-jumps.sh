# A trap that leaves a loop leaves the status as it found it.
trap break ERR
for i in 1 2; do (exit 3); echo unreached; done
echo "$? ${PIPESTATUS[*]} $i"
trap 'echo trapped; continue; echo unreached' ERR
for i in 1 2; do false; echo unreached; done
echo "$? $i"
