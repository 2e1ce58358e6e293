# unset with a plain index, at one site for arrays of every kind.
drop() { unset "$1"; echo "$1: $? $(declare -p "${1%%[*}" 2>&1)"; }
a=(0 1 2 3 4) s=([5]=x [900000]=y) t=text
declare -A m=([1]=one [-1]=minus)
declare -ra r=(1 2)
declare -n n=a
for word in 'a[-1]' 'a[0]' 'a[9]' 'a[-9]' 'a[01]' 'n[-1]' 's[-1]' 'm[-1]' 'r[0]' 't[1]' 't[0]'; do drop "$word"; done
(drop 'a[2]')
declare -p a
