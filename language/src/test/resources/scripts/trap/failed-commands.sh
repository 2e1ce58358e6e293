trap 'echo "ERR $?"' ERR
f() { :; }
readonly -f f
f() { echo again; }

# A file that cannot be read ends a shell under set -e at once, but still counts as a return.
(set -eE; . ./absent; echo 'not reached')
(set -e; . ./absent || echo tested)
trap 'echo RETURN' RETURN
. ./absent
