# Places where a value could be taken for an expression more often than bash takes it so.
ran() { echo ran >&2; echo 1; }
data='a[$(ran)]'
echo SECONDS; SECONDS=$data
echo read; : $SECONDS; SECONDS=$data
echo BASHPID; BASHPID=$data
echo wait; : & wait -n -p "$data"
a=(1 2); wait -p 'a[0]'; declare -p a

set -u
declare -n ref=target
( ((ref)) )
( ((ref[1])) )
(declare target; ((ref)))
