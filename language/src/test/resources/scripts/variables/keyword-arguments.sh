# set -k takes assignments from among the words of every command.
set -k
f() { local a=1 b; echo "a=$a" "c=$c"; }
f c=3
declare x=1 y
export z=2 w
declare list=(1 2) other
declare -p x y z w list other
echo a[1]=2 b a[$x]+=3
x=1
declare -p x x=2
trap 'echo "debug $LINENO"' DEBUG
trap 'echo "error $?"' ERR
false k=v
trap - DEBUG
set +k
f c=3
