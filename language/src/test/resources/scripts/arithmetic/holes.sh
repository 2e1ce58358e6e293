# One site sees numbers, then text that changes the expression's meaning, then numbers again.
for x in 3 -3 '1 + 1' 010 '' y 4; do
  y=7
  echo "$x: $((2 * $x + 0))"
done
for x in 3 -3; do
  (echo $((y-$x))) 2>&1
done
prefix=va var=6 digits=09
echo $((${prefix}r + 1)) $((10#$digits))
declare -A count
for key in 'a b' ']' '$(echo run)' 7 'a b'; do ((count[$key]++)); done
declare -p count
declare -i total=1
for step in 2 'y' '3 * 2'; do total+=$step; total=total*2; done
echo $total
for text in 'y += 1' 'y += 1' 'y *= 2' 'y -= 3' 'y += 1'; do let "$text"; done
echo $y
