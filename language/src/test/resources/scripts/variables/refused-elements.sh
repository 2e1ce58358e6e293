# How an error shows an element of an associative array depends on who assigns it.
e=
ran() { echo ran >&2; }
declare -A a=([]=x [k]=1 [$e]="it's$e" [""]+=)
declare -A b=([k]=1 stray "two words" $(ran))
declare -A c=($e 1 "" 2)
declare -A d='([""]=$e)'
declare a=([k]=1 "two words" []=1)
a=([]=x [k]=1 [$e]="it's$e" "two words" $(ran))
c=($e 1 "" 2 '' 3)
f() { local -A h=([$e]=1); }
f
declare -p a b c d

# While its first command is expanded, evaluated text goes by the name of its builtin.
declare -a list=(1)
eval ' declare -A list=(x y)'
eval ':; declare -A list=(x y)'
printf '# A comment.\n{ declare -A list=(x y); }\n' > file
. ./file
eval 'source ./file'
g() { local -a list; eval 'local -A list=(x y)'; }
g
