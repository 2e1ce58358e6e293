# Parsing version strings with =~.
version='^v([0-9]+)\.([0-9]+)\.([0-9]+)(-([a-z]+))?$'
sum=0
for ((i = 0; i < 10000; i++)); do
  if [[ v$((i % 7)).$((i % 31)).$i-beta =~ $version ]]; then
    sum=$((sum + BASH_REMATCH[2] + ${#BASH_REMATCH[5]}))
  fi
done
echo "$sum"
