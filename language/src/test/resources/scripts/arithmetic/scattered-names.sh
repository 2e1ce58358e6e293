# Variables used as a sparse array, from several expressions and with several prefixes.
put() { : $((cell$1 = $2)); }
for round in 1 2; do
    for ((at = 1; at < 5000000; at *= 4)); do
        put $((at - 1)) $((at * round))
        : $((cell$at = at + round, other$at += cell$((at - 1))))
    done
done
for ((at = 1; at < 5000000; at *= 4)); do
    (: $((cell$at = 0)))
    echo $((cell$((at - 1)))) $((cell$at)) $((other$at)) $((cell$((at + 1))))
done
echo "$cell255 $cell256 $cell1048575 $cell1048576 ${cell-unset}"
