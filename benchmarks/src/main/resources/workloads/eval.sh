# eval of the same text.
total=0
for ((i = 0; i < 150000; i++)); do
  eval 'total=$((total + i % 3))'
done
echo "$total"
