# A loop over a brace sequence.
total=0
for i in {1..500000}; do
  total=$((total + i % 7))
done
echo "$total"
