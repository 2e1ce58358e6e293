show() { printf '<%s>' "$@"; echo " $#"; }
show {a,b}{1,2} x{,y} {a,{b,c}d} {a} {} '{a,b}' {a\,b,c}
show {1..4} {10..1..4} {08..10} {-1..01} {a..e..2} {1..x}
v=plain va=first
show $v{a,b} ${v}{a,b} {"$v",$((1 + 1))}
for i in {3..1}; do echo -n "$i "; done; echo
set +B
for i in {1..2}; do show $i; done
set -B
HOME='/my home'
show ~ ~/x '~' \~ a~ ~no-such-user key=~:~ ${unset:-~}
path=~/a:~/b
declare -A map=([k]=~)
show "$path" "${map[k]}"
touch one.c two.c
pattern='*.c'
show $pattern "$pattern" "o"*.c \*.c [!o]*.c none*
shopt -s nullglob
show none*
shopt -s failglob
show none*
for word in {1..2}x x{1..2} {0..1..-1} {-00..1} {x..y}{1..2} {a..}..b}; do printf '%s ' "$word"; done
for word in {1..2}x; do printf '%s ' "$word"; done
echo
