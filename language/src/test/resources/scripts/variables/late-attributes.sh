# Code that has run often with a plain name follows when that becomes an integer, a map or a nameref.
work() { count=1+2; table[key]=$1; other=$1; result="$count ${table[key]} ${!table[*]} ${#other}"; }
for ((i = 0; i < 300; i++)); do work "$i"; done
echo "$result"
unset table other
declare -i count
declare -A table
declare -n other=target
work last
echo "$result $target"
