# A JVM is shared only by shells that are confined alike.
. ./support.bash
cc -o landlock landlock.c
for shell in "$tbash" "$resident"; do
    setpriv --no-new-privs "$shell" -c './landlock "$0" -c "{ : >escaped; } 2>/dev/null"; [ -e escaped ] || echo confined' "$shell"
done
"$tbash" --resident-stop >/dev/null
await_no_jvm

# A limit on processor time is each script's own, and so are its priority and processors.
(ulimit -t 1000; "$resident" -c 'ulimit -t')
"$tbash" --resident-status
"$resident" -c :
nice "$resident" -c :
"$tbash" --resident-status | wc -l
last=$(taskset -cp $$ | sed 's/.*[ ,-]//')
taskset -c "$last" "$resident" -c :
(($("$tbash" --resident-status | wc -l) == ($(nproc) > 1 ? 3 : 2))) && echo a server for each

# An idle server ends when it is asked to.
kill -TERM $(jvms)
await_no_jvm

cat >jobs <<'END'
mkfifo go
exec 3<>go
for ((i = 0; i < 300; i++)); do { echo "$(head -c 1 <&3; env echo done)"; } & done
sleep 1
printf '%300s' >&3
wait
END
(ulimit -n 1024; "$tbash" jobs | sort | uniq -c)
