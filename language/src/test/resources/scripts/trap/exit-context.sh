# What the EXIT trap sees of the function in which the shell ends.
exec 3>&1 2> /dev/null
work() { local folder=inner; eval "$1"; }
fail() { false; }
try() {
    echo "-- $1"
    (folder=outer; trap 'echo "$? $folder" >&3; echo heard' EXIT; eval "$2"; work "$1" > /dev/null)
}
try ': ${missing?}' :
try ': ${missing?}' 'set -e'
try 'set -o none' 'set -o posix'
try 'kill $BASHPID' :
(set -e; trap 'echo heard' EXIT; fail > /dev/null)
(set -e; trap 'echo silent' EXIT; { fail; } > /dev/null)
echo "status $?"
