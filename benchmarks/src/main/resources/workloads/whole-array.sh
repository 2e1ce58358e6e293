# Passing a whole array.
count() { total=$((total + $#)); }
items=(a b c d e f g h i j) total=0
for ((i = 0; i < 80000; i++)); do
  count "${items[@]}"
done
echo "$total"
