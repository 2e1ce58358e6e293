shopt -s extglob
try() { [[ $1 == $2 ]]; echo "$1 == $2: $? <${1#$2}> <${1##$2}> <${1%$2}> <${1%%$2}> <${1/$2/-}>"; }
try 12ab34 '+([0-9])'
try abab '*(ab)'
try abc '@(a|ab|bc)'
try abc '?(a)b?(x)'
try a.txt '!(*.txt)'
try a.txt.gz '!(*.txt)'
try foobar '!(foo)bar'
try aéé 'a+(é|@(x|y))'
try 'a)' '*(a|[)])'
try 'a|b' '@(a\|b)'
try '@(a*' '@(a*'
try '@(ab' '@(a*'
