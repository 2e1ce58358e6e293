# The system's small programs give the same results, however cheaply the shell runs them.
printf 'one\0two\n' >binary
echo first >small
: >empty

cat <<END
here $((1 + 2))
END
cat small - empty small <<<between
cat - - <<<once
cat binary | od -An -c
{ read -r line; cat; echo "after $line"; } <<<$'a\nb'
{ cat small; read -r line; echo "left $line"; } <<<unread
echo "$(cat small) $(cat <<<text; echo "$?")"
echo piped | cat
cat -n <<<numbered
hash | grep -c /cat

exec 2>&1
cat small missing small; echo "missing $?"
cat . ; echo "folder $?"
cat small >>small; echo "itself $? $(wc -l <small)"
cat <<<x >/dev/full; echo "full $?"
cat <<<x 1<small; echo "read-only $?"
cat <<<x >&- 2>/dev/null; echo "closed $?"

exec {broken}> >(:)
wait $!
cat <<<x >&$broken; echo "no reader $?"
(trap '' PIPE; cat <<<x >&$broken; echo "no reader, no signal $?")
{ (ulimit -f 0; cat <<<x >limited; echo "limited $?"); } 2>/dev/null

(set -m; children=0; trap '((++children))' CHLD; cat <<<x >/dev/null; echo "children $children")

mkdir bin
printf '#!/bin/sh\necho another cat\n' >bin/cat
chmod +x bin/cat
PATH=$PWD/bin cat <<<x
[[ $(cat /proc/self/comm) == cat ]] && echo "its own process"

# A utility in a subshell has that subshell's state, and can be asked for its parent.
(cd bin; umask 077; touch made; stat -c %a made; ls)
(parent=$(cut -d' ' -f4 /proc/self/stat); [[ $parent == "$BASHPID" ]] && echo "parent of a substitution")
(cut -d' ' -f4 /proc/self/stat >parent; [[ $(<parent) == "$BASHPID" ]] && echo "parent of a command")
(seq 1 >/dev/null; sh -c 'echo $PPID' >parent; [[ $(<parent) == "$BASHPID" && $BASHPID != "$$" ]] && echo "pid later")
(exec 7<small; head -c 2 <&7; read -r -u 7 rest; echo "|$rest")
echo "$(echo a | tr a b | sed s/b/c/; echo "${PIPESTATUS[*]}"; grep -q x empty; echo "$?")"
