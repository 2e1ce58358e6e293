# The subscript is expanded with the rest of the word.
i=0 empty=
declare list[i++]=a list[$((i++))]="b  c" list[$empty]=d
declare -p list i
declare -A map
key='two words'
set -x
declare map[$key]=$key
set +x
declare -p map
