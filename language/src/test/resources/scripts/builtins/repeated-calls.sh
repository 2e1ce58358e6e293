# One site sees calls of different forms, one after the other.
check() { [ "$@" ]; printf '%s ' $?; }
for first in "a = a" "! a = a" "-z x" "! -n x" "1 -lt 2" "x" "! x" "-d ." "! -a x"; do
  eval "try() { [ \"\$@\" ]; printf '%s ' \$?; }"
  try $first; try $first; try ! = !; try -z = -z; try ! -z ''; try 010 -lt 9; try -n; try ! ! x; try; echo
done
for format in '%s|' '%d|' '%s-%s\n' '%5s|' '%%|' '--' 'a\tb%'; do printf "$format" 1 07 c; echo " $?"; done
for n in 1 -2 ' 3' x ''; do printf '%d,%s;' "$n"; printf -v out '%s=%d' k "$n"; echo "$out"; done
for name in out 'list[2]' number 1x; do declare -i number; printf -v "$name" %s 2+3; done; echo $out ${list[2]} $number
for flags in -n -e -- -nx ''; do echo $flags 'a\tb'; done
for flags in -r '-r -n2' -n1 '-d b' --; do read $flags word <<<'a\bc'; echo "$word"; done
scope() { local a=$1 b c=(1 "$@") a=again; local -r d=1 e=(2); local -A m=(); local -i n=$1; declare -p a b c d e m n; }
scope 4; export a=1 c=2; scope 1+1; readonly b=0; scope 5; unset a c
again() { for i in 1 2 3; do local x y=$i; echo "${x-unset} $y"; x=$i; done; local y=(a b); local y=c; echo "${y[@]}"; }; again
for name in v w fixed f 'l[0]'; do v=1 l=(1 2); readonly fixed; f() { :; }; unset $name; echo "$? ${v-} ${l[*]} $(type -t f)"; done
for name in echo printf true ls.missing set; do command $name -- x; builtin $name -- y; done; echo $1
enable -n true; command true; echo $?; builtin true; enable true
