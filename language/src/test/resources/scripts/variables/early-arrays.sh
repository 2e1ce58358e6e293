# A declaration assigns an array before it expands the words that follow.
count() { echo "${#a[@]}"; }
f() { local a=(x y z) n=${#a[@]}; echo "$n"; }; f
f() { local a=(4 5) n=$((a[1] + 1)); echo "$n"; }; f
f() { local a=(1 2) s=abcdef; local b=(1) t=${s:b[0]:a[1]}; echo "$t"; }; f
f() { local a=(x y) b=("${a[@]}" z); echo "${b[*]}"; }; f
f() { local a=(x y) n=$(count); echo "$n"; }; f
f() { local name='a[1]'; local a=(x y) n=${!name}; echo "$n"; }; f
f() { local a=(x y) n=${unset:-${a[1]}} m=$((1 + 2)); echo "$n $m"; }; f
set -k; printenv k1 k1=a k2+=b k2; set +k; echo k1=a
