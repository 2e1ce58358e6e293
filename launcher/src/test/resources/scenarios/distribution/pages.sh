# A JVM goes without huge pages until it has worked for a while. The programs of its scripts never do.
. ./support.bash
setting() { grep THP_enabled "/proc/$1/status"; }
inherited=$(setting self)

[ "$("$resident" -c 'grep THP_enabled /proc/self/status')" = "$inherited" ] && echo programs are left alone
server=$(jvms)
setting "$server" | grep -c '1$'

until [ "$(setting "$server")" = "$inherited" ]; do
    "$resident" -c 'for ((i = 0; i < 1000000; i++)); do text=a$i; done'
done
echo a busy JVM gets them
"$tbash" --resident-stop >/dev/null
