# A script that exhausts a resident server's memory fails alone, and the server makes way for a fresh one.
. ./support.bash
copy_lib
sed -i '$a -Xmx160m\n-Xms64m' "$TBASH_HOME/lib/jvm.options"

mkfifo ready go
"$resident" -c 'echo >ready; read <go; env echo the bystander goes on' &
read <ready
"$resident" -c 'trap "echo exit trap" EXIT; text=x; while :; do text=$text$text; [[ $text == *y ]]; done' 2>error || echo failed
grep -c memory error
echo >go
wait
await_no_jvm
"$resident" -c 'echo a new server'
