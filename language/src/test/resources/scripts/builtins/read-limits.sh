show() { local status=$?; printf '%s' "$status"; printf ' <%s>' "$@"; echo; }
{ read -n 2 a; read -n 5 b; read c; } <<< $'éa€b\nc'; show "$a" "$b" "$c"
read -N 5 a b <<< $' x\ny z'; show "$a" "$b"
read -n 3 a <<< 'a\ b\c'; show "$a"
read -N 9 a <<< short; show "$a"
read -n 0 a <<< x; show "$a"
{ read -d , a; read -d , b; } <<< 'x\,y,z'; show "$a" "$b"
printf 'x y\0z\0' | { read -r -d '' a; cat | tr '\0' .; show "$a"; }
read -u 3 -p 'no terminal, no prompt' -s a 3<<< three; show "$a"
mkfifo pipe; exec 4<> pipe
read -t 0 -u 4; show
printf partial >&4
read -t 0 -u 4; show
read -t 0.05 -u 4 a; show "$a"
TMOUT=0.01 read -u 4 a; show "$a"
read -t x; read -t -1; read -n x; read -u x; read -u 9; read 1a; read <&-; read < .
read -N 1 -n 3 a <<< 'a bc'; show "$a"
set -o posix
trap : USR1
while kill -USR1 $$ && sleep 0.05; do :; done &
read -u 4; show
kill $!
read -d '\' quoted <<<'a\b\\c'; echo "$? $quoted"
