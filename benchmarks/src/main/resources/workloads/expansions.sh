# Taking URLs apart with prefix, suffix and replacement operators.
total=0
for ((i = 0; i < 50000; i++)); do
  url="https://host$((i % 13)).example.org/docs/page_$i.html?lang=en"
  rest=${url#*://}
  host=${rest%%/*}
  path=${rest#*/}
  page=${path%\?*}
  key="${host//./_}:${page/_/-}"
  total=$((total + ${#key}))
done
echo "$total $key"
