# Indirect expansion.
size=3 name=size total=0
for ((i = 0; i < 250000; i++)); do
  total=$((total + ${!name}))
done
echo "$total"
