# Writing records with printf, and reading them back.
i=0 sum=0
while [ "$i" -lt 80000 ]; do
  printf '%s:%04d:%x\n' "name$i" $((i % 5000)) "$i"
  i=$((i + 1))
done > records
while IFS=: read -r name code hex; do
  sum=$((sum + ${#name} + ${#hex}))
done < records
echo "$sum"
