f() { :; }
for flag in a A i n; do
    declare -f -$flag f
    echo "-$flag: $?"
done

readonly fixed
: "${fixed=1}"
echo "default: $?"

(
    set -o posix
    readonly 'a[0]=1'
    echo 'not reached'
)

x='a[x]'
echo $((x))
echo "recursion: $?"

# The second call takes the fast path, which must refuse as the first does.
hide() { local FUNCNAME=x; echo "$? $FUNCNAME"; }
hide
hide
