# Short programs, alone and in a substitution.
i=0 total=0
while [ "$i" -lt 100 ]; do
  name=$(basename "/some/where/file$i")
  cat /dev/null
  total=$((total + ${#name}))
  i=$((i + 1))
done
echo "$total"
