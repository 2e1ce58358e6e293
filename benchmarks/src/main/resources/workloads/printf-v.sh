# printf into a variable.
total=0
for ((i = 0; i < 150000; i++)); do
  printf -v id '%s-%05d' item "$i"
  total=$((total + ${#id}))
done
echo "$total"
