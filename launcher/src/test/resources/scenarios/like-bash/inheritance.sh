# A new shell gets its arguments, environment, descriptors, umask, limits and ignored signals unchanged.
bash -c 'printf "%q " "$0" "$@"; echo' $'\xff' '' @file --vm.Xmx1 'two words'
env -i ODD=$'\xfe' a.b=c "$BASH" -c 'env; :' | cut -d= -f1 | sort
JAVA_TOOL_OPTIONS=-Xmx1 JDK_JAVA_OPTIONS=--bad _JAVA_OPTIONS=-bad bash -c 'echo "$JAVA_TOOL_OPTIONS"'
(umask 027; bash -c 'umask; : >made; stat -c %a made')
(ulimit -Sn 77; bash -c 'ulimit -Sn; grep "open files" /proc/self/limits | awk "{print \$4}"')
(trap '' USR1; bash -c 'grep -E "^Sig(Ign|Blk)" /proc/self/status | sed "s/.*\(...\)$/\1/"')
echo seven >input
bash -c 'read -u 7 word; echo "$word"; ls /proc/self/fd' 7<input
bash -c 'echo closed >&0; echo "status $?" >&2' <&- 2>&1 | tail -n 1

# More descriptors than one message can carry, and more bytes than one buffer holds.
(for ((fd = 20; fd < 620; fd++)); do eval "exec $fd<input"; done; bash -c 'ls /proc/self/fd | wc -l')
printf -v long '%100000s' x
bash -c 'env printf %s "$@" | wc -c' - "$long" "$long" "$long"

printf '#!%s\necho "interpreter of $0 with $1"\n' "$BASH" >script
chmod +x script
./script argument

mkdir store
cp -r /usr/lib/locale/C.utf8 store/own
env LOCPATH="$PWD/store" LC_ALL=own bash -c 'word=é; echo "${#word}"'
env LC_ALL=nowhere bash -c 'word=é; echo "${#word}"' 2>&1

# An installer starts at once, whatever the size of its payload.
printf '# %200s\necho "unpacking in line $LINENO"; exit\n' >installer
truncate -s 3G installer
bash installer
