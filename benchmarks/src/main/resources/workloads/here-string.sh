# read from a here-string.
total=0
for ((i = 0; i < 60000; i++)); do
  read -r first second <<< "$i 7"
  total=$((total + second))
done
echo "$total"
