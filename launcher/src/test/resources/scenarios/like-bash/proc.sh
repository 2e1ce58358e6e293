# Other programs see the shell's present directory, descriptors, umask and limits under /proc/PID.
seen() { readlink "/proc/$1/$2" | sed 's,.*/,,'; }
mkdir room
exec 7>seven
cd room
seen $$ cwd
seen $$ fd/7
cd ..
exec 7>&- 8>eight
echo "[$(seen $$ fd/7)] $(seen $$ fd/8)"
{ readlink /proc/$$/fd/8 >found; } 8>for-a-while
sed 's,.*/,,' found
readlink /proc/$$/fd/8 8>the-commands-own >found
sed 's,.*/,,' found
(readlink /proc/$$/fd/8; :) 8>the-subshells-own >found
sed 's,.*/,,' found
seen $$ fd/255
(exec 9>nine; own=$BASHPID; seen $own fd/9)
umask 027
ulimit -Sn 500 -Sc 0
grep -h -e Umask -e 'open files' /proc/$$/{status,limits} | awk '{ print $1 == "Max" ? $4 : $2 }'
printf '%s\n' one two >lines
exec 6<lines
read -r -u 6
read -r _ offset </proc/$$/fdinfo/6
echo "offset $offset"
printf renamed >/proc/$$/comm
cat /proc/$$/comm

# A container's log is the output of its first shell, wherever a command's own output goes.
bash -c '(echo subshell >/proc/$$/fd/1) >/dev/null; sh -c "echo command >&2" >/dev/null 2>/proc/$$/fd/1' | cat

# A shell that starts no command shows them too, even after more changes than it reports one by one.
mkfifo ready go
bash -c 'for i in {1..100}; do cd /; cd "$OLDPWD"; done; cd room; exec 5>../five; echo >../ready; read <../go' &
read -r <ready
until [[ $(seen $! cwd) == room && $(seen $! fd/5) == five ]]; do sleep 0.02; done
echo >go
wait

# A job can watch its stopped shell.
bash -c '{ until [[ $(</proc/$$/status) == *stopped* ]]; do sleep 0.02; done; kill -CONT $$; } & kill -STOP $$; echo continued'

# The stages of a pipeline are children of the shell.
bash -c '{ echo >ready; read <go; } | { read; }; :' &
read -r <ready
until (($(pgrep -c -P $!) == 2)); do sleep 0.02; done
echo >go
wait
echo done
