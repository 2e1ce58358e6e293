show() { printf '<%s>' "$@"; echo " $#"; }
n=$((100 + 1))
IFS=0; show $n $((n * 10)) ${#n}0$n; IFS=-; show $((-n)) x$((-n)); IFS=:; show $n; unset IFS
set -- 'a b' '' c; list=(x '' 'y z')
for IFS in ' ' : ''; do show "$*" x"$*"y "$@"y "x${list[*]}" "x${list[@]}" "${none:-"$*"}" "${none:-"$@"}"; done; unset IFS
for offset in 0 3 4 5 -1 -4 -5; do show "${@:offset}" "${*:offset:1}"; done
for offset in 3 4 5; do (show "${@:offset:-1}"); (show "${list[@]:offset:-1}"); done
a=(0 1 2 3 4 5); unset 'a[0]' 'a[1]' 'a[4]'
show "${a[@]:0:2}" "${a[@]:3}" "${a[@]: -1}" "${a[@]:6}"
unset 'a[2]' 'a[3]' 'a[5]'; a+=(new); declare -p a
for s in abcde aébçd; do show "${s:1:2}" "${s: -2}" "${s:2:-1}"; (LC_ALL=C; t=${s:1:3}; echo ${#t}); done
