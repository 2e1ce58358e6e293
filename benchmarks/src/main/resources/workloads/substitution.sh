# A function that returns its result through $( ).
stem() { echo "${1%.*}"; }
i=0 total=0
while [ "$i" -lt 1000 ]; do
  name=$(stem "file$i.txt")
  total=$((total + ${#name}))
  i=$((i + 1))
done
echo "$total"
