# Walking through arguments.
walk() {
  while [ $# -gt 0 ]; do
    total=$((total + $1))
    shift
  done
}
total=0
for ((i = 0; i < 15000; i++)); do
  walk 1 2 3 4 5 6 7 8 9 10
done
echo "$total"
