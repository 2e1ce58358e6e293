# Resident mode: one server, a fresh shell for each run, and no run that harms another.
. ./support.bash
"$tbash" --resident-status
echo "status $?"

for i in {1..50}; do "$resident" -c 'echo $(($1 * 2))' - "$i" >"out.$i" & done
wait
cat out.* | awk '{ sum += $1 } END { print NR, sum }'
server=$(jvms)
[ "$("$tbash" --resident-status | cut -d' ' -f1,2)" = "running $server" ] && echo racing starts made one server
stat -c %a "$XDG_RUNTIME_DIR"/tbash-*

"$resident" -c 'secret=1; f() { :; }; cd /; umask 777; trap "" INT; set -e'
TBASH_RESIDENT=1 "$tbash" -c 'echo "${secret-unset} $(type -t f) $- $(umask)"; trap'
for word in one two; do
    echo "echo $word" >script
    touch -d 2020-01-01 script
    "$resident" script
done

mkfifo ready
"$resident" -c 'echo >ready; while :; do :; done; echo not reached' &
read <ready
"$resident" -c 'f() { f; }; f' 2>/dev/null || echo recursion fails alone
{ kill -KILL $!; wait $!; } 2>/dev/null
"$resident" -c 'echo still serving'
[ "$(jvms)" = "$server" ] && echo from the same JVM

"$resident" -c 'echo once >>log; echo >ready; while :; do :; done' 2>error &
read <ready
"$tbash" --resident-stop | cut -d' ' -f1
wait $!
echo "status $?"
cat error log
await_no_jvm

# A folder that others could enter is not used.
chmod 755 "$XDG_RUNTIME_DIR"/tbash-*
"$resident" -c 'echo on a private JVM'
await_no_jvm
chmod 700 "$XDG_RUNTIME_DIR"/tbash-*

# The server greets only processes with just its own rights. Others, and those with other hard limits, get their own.
"$resident" -c :
socket=$("$tbash" --resident-status | cut -d' ' -f3)
greeting='$server = IO::Socket::UNIX->new(shift); $SIG{PIPE} = "IGNORE"; $server->syswrite(pack "a64", shift);
    print $server->sysread(my $bytes, 1) ? "greeted\n" : "turned away\n"'
secret=$(readlink "/proc/$(jvms)/fd/6")
perl -MIO::Socket::UNIX -e "$greeting" "$socket" "$secret"
perl -MIO::Socket::UNIX -e "$greeting" "$socket" 'a guess'
setpriv --no-new-privs perl -MIO::Socket::UNIX -e "$greeting" "$socket" "$secret"
setpriv --no-new-privs "$resident" -c 'echo confined'
(ulimit -Hf 1000000 -Sf 1000000; "$resident" -c 'ulimit -f')
jvms | wc -l
