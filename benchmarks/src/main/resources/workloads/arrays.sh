# The coin change problem, by dynamic programming over an indexed array.
ways=(1)
for coin in 1 2 5 10 20 50 100 200; do
  for ((amount = coin; amount <= 20000; amount++)); do
    ways[amount]=$(((${ways[amount]:-0} + ${ways[amount - coin]:-0}) % 1000003))
  done
done
echo "${ways[20000]} ${#ways[@]}"
