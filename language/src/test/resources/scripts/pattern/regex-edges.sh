# Malformed expressions, back-references that need backtracking, and runs that must give characters back.
try() { [[ $1 =~ $2 ]]; echo "$? $2: ${BASH_REMATCH[*]}"; }
for re in '^*' 'a$+' 'a{40000}' '(a' '[a' 'a\' '[a-c-e]' '[c-a]' '[[:word:]]' '[[:ascii:]]' '[[:alpha]' '[[.a' '[[=a]'; do try a "$re"; done
try ab '(|a)b'
try ab '(a|)(a?)b'
try abcabd '(a|ab)(b?c?)\1(b?)d'
try aabaa '^(a*)(a*)b\2\2$'
try xyxzz '(x)(y|yx)(x?)(z)\4'
try abab '^(a?)(a?b)(a?)\2$'
try 'aaz' '^[a-z]*z$'
try 'éé' '^[^a]*é$'
try 'AA1' '^[A-Z]*A[0-9]'
try '09' '^[0-9]*9'
try 'ab' '^[ab]*.$'
try $'a\xffb' '^a.*b$'
shopt -s nocasematch
try a '[[:upper:]]'
try A '[[:lower:]]'
try 1 '[[:upper:]]'
try aA '^a*A$'
