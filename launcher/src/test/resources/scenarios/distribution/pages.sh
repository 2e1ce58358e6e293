# A JVM goes without huge pages until it has worked for a while and has a large heap. Its scripts' programs never do.
. ./support.bash
setting() { grep THP_enabled "/proc/$1/status"; }
inherited=$(setting self)
copy_lib
sed -i '$a -Xmx1g' "$TBASH_HOME/lib/jvm.options"

[ "$("$resident" -c 'grep THP_enabled /proc/self/status')" = "$inherited" ] && echo programs are left alone
server=$(jvms)
setting "$server" | grep -c '1$'

# The time that the JVM has used is in hundredths of a second.
until (($(cut -d' ' -f14 "/proc/$server/stat") > 400)); do
    "$resident" -c 'for ((i = 0; i < 1000000; i++)); do text=a$i; done'
done
setting "$server" | grep -c '1$'

"$resident" -c 'until [ "$(grep THP_enabled "/proc/$1/status")" = "$2" ]; do
    ((${#kept[@]} < 70)) && printf -v "kept[${#kept[@]}]" %4000000s
    for ((i = 0; i < 100000; i++)); do text=a$i; done
done' - "$server" "$inherited"
echo a busy JVM with a large heap gets them
"$tbash" --resident-stop >/dev/null
