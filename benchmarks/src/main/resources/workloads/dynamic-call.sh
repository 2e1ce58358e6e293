# A call through a variable.
add() { total=$((total + $1)); }
name=add total=0
for ((i = 0; i < 150000; i++)); do
  "$name" "$i"
done
echo "$total"
