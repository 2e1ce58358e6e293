paste <(printf '%s\n' a b) <(seq 2)
echo <(:) <(:)
while read -r line; do last=$line; done < <(seq 3); echo "$last"
echo loud > >(tr a-z A-Z; exit 3); wait $!; echo "status $?"
use() { path=$1; cat "$1"; }
use <(echo in a function); [ -e "$path" ] || echo closed afterwards
exec 3< <(printf '%s\n' held open); read -r -u 3 a; read -r -u 3 b; echo "$a $b"
. <(echo sourced=yes); echo "$sourced"
head -n 1 <(while :; do echo endless; done); wait $!; echo "producer $?"
echo content >file; cat <(<file)
