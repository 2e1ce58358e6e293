exit 2 | exit 3 | true; echo "$? ${PIPESTATUS[*]}"
set -o pipefail
exit 2 | exit 3 | true; echo "pipefail $?"
! false | true; echo "negated $? ${PIPESTATUS[*]}"
while :; do echo y; done | head -n 1; echo "${PIPESTATUS[*]}"
yes | read -r; echo "${PIPESTATUS[*]}"
(trap '' PIPE; while echo y; do :; done 2>/dev/null; exit 7) | read -r; echo "ignored ${PIPESTATUS[*]}"
ls absent |& wc -l
echo lost | read -r word; echo "[$word]"
shopt -s lastpipe
echo kept | read -r word; echo "[$word] ${PIPESTATUS[*]}"
exit 5 | true; echo "lastpipe $? ${PIPESTATUS[*]}"
