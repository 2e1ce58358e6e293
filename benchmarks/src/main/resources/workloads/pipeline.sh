# Three stages of shell code.
i=0
while [ "$i" -lt 60000 ]; do
  echo "$i user$((i % 10))"
  i=$((i + 1))
done | while read -r id user; do
  echo "$user $((id % 100))"
done | {
  sum=0
  while read -r user score; do sum=$((sum + score)); done
  echo "$sum"
}
