# How often a subscript is expanded. "ran" shows where text is run as code.
exec 3>&1
ran() { echo ran >&3; echo 1; }
code='$(ran)' i=1
list=(5 6 7)
declare -A map
try() { (eval "$1"; echo "$? ${list[*]} ${map[@]@K}") 2>&1 | sed 's/^.*line [0-9]*: //'; }

echo "-- arithmetic and [[ ]] expand once"
try "(( map['\$(ran)'] = 1, map[\\\$i] = 2 ))"
try '(( map[$code]++ )); echo $(( "map[$code]" + ${none:-map[$code]} ))'
try 'echo $(( list[\$i] ))'
try 'index="x[$code]"; echo $(( list[$index] ))'
try 'map[$code]=2; echo ${list[map[$code]]} ${list[map[$code]+1]:=new}'
try '[[ list[1<(ran+2)] -eq 6 ]]'
try 'map[$code]=1 name=map; [[ -v $name[$code] && -v "map[$code]" ]]'
try 'map[<(ran)]=1'
try 'empty=; (( map[$empty] = 1 ))'

echo "-- other text is expanded again"
try 'let "map[$code] = 1"'
try 'declare -i sum; sum=list[$code]'
try 'list+=([$code]=9)'
try 'BASH_COMPAT=51
(( map[$code] = 1 ))'

echo "-- unless assoc_expand_once is on"
shopt -s assoc_expand_once
try 'key="it'\''s"; let "map[$code] = 1" "map[$key] = 2"'
try 'declare map[$code]=1'
try 'read "map[$code]" <<< 1; test -v "map[$code]"'
try 'key="a]b"; printf -v "map[$key]" 1; printf -v map["$key"] 2'
try 'BASH_COMPAT=51
(( map[$code] = 1 ))'
