check() { eval "[[ $1 ]]"; echo "$? <- $1"; }
text='a*c' number=5 list=(x)
check '$text == a*'
check 'abc == "$text"'
check 'abc == $text'
check 'abc != @(x|y)'
check 'number+1 -eq 6 && ! ( -z $text || b < a )'
check '-v list[0] && ! -v list[1]'
check 'a.c =~ ^a"."c$ && ! abc =~ a"."c'
bad='('
check 'x =~ $bad'
[[ key=value =~ ^([a-z]+)=(x)?(.*) ]]; declare -p BASH_REMATCH
shopt -s nocasematch
check 'ABC == "abc" && ABC =~ b'
