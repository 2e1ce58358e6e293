# Counting pairs of neighbouring words, with field splitting.
declare -A pairs
text='to be or not to be that is the question whether it is nobler in the mind'
for ((i = 0; i < 8000; i++)); do
  last=start$((i % 1000))
  for word in $text; do
    key="$last $word"
    pairs[$key]=$((${pairs[$key]:-0} + 1))
    last=$word
  done
done
echo "${#pairs[@]} ${pairs[to be]}"
