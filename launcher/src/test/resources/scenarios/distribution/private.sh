# A script has one JVM, which the shells that it starts share, and which ends with it.
. ./support.bash
"$tbash" --version | grep -o -e '^GNU bash, version 5.2' -e 'JIT active'

ln -s "$tbash" 'any name'
export count='/bin/bash -c ". ./jvms.bash; jvms" | wc -l'
'./any name' -c 'env "$0" -c "$count"; exec "$0" -c "$count"' "$tbash"
await_no_jvm

mkfifo ready
"$tbash" -c 'echo >ready; while :; do :; done' &
read <ready
{ kill -KILL $!; wait $!; } 2>/dev/null
await_no_jvm

"$tbash" -c 'echo >ready; while :; do :; done' &
read <ready
kill -KILL $(jvms)
wait $!
echo "status $?"

JAVA_TOOL_OPTIONS=-Xmx1 JDK_JAVA_OPTIONS=--bad "$tbash" -c 'echo quiet'
env -i "$tbash" -c 'echo empty environment'
