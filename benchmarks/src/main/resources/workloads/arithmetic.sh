# A xorshift generator and a histogram of its low bits, in (( )) style.
x=88172645 odd=0
for ((i = 0; i < 200000; i++)); do
  ((x ^= x << 13 & 0xFFFFFFFF, x ^= x >> 17))
  ((x ^= x << 5 & 0xFFFFFFFF))
  if ((x & 1)); then ((odd += 1)); fi
done
echo "$x $odd"
