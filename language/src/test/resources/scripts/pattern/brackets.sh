try() { [[ $1 == $2 ]]; echo "$1 == $2: $?"; }
try '[' '['; try '[a' '[a'; try 'a\' 'a\'
try ']' '[]]'; try ']' '[\]]'; try ']' '[!]]'; try - '[a-]'; try b '[\a-\c]'; try c '[c-a]'
try a '[[:nope:]]'; try a '[[:nope:]a]'; try a '[![:nope:]]'; try _ '[[:word:]]'
try : '[[:a]'; try '[' '[[:a]'; try - '[[:alpha:]-z]'
try - '[[.hyphen.]]'; try '~' '[[.tilde.]]'; try b '[[.a.]-[.c.]]'; try a '[[=a=]]'
try é '[[:alpha:]]'; try é '[à-ü]'; try é '?'; try é '[!é]'; try € '[[:punct:]]'
LC_ALL=C
try é '?'; try é '??'; try é '[[:alpha:]]*'
unset LC_ALL
shopt -s nocasematch
try a '[[:upper:]]'; try a '[A-C]'; try É é; try _ '[A-z]'; try ABC 'a*c'
try - '[[:punct\:]]'
