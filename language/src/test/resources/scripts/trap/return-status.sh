# The RETURN trap sees the status from before return, and the caller the one that was returned.
set -T
trap 'echo "trap: $?"' RETURN
f() { (exit 7); return 3; }
f
echo "caller: $?"
echo '(exit 6); return 5' >file
. ./file
echo "caller: $?"
