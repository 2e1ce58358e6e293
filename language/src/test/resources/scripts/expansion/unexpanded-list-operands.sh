# An unquoted list of one empty text leaves the pattern of a trim unexpanded.
note() { echo "expanded $1" >&2; }
empty= list=('') pair=('' '')
: ${empty[@]#$(note 1)} "${empty[@]#$(note 2)}" ${list[*]%$(note 3)} "${list[*]%$(note 4)}" ${pair[@]#$(note 5)}
x=${list[@]#$(note 6)} x="${list[@]#$(note 7)}"
set -- ''
: ${@#$(note 8)} "${@#$(note 9)}" ${@/$(note 10)}

# Three special parameters take no change of case.
echo ${#^$(note 11)}
echo ${?,$(note 12)}
echo ${-~$(note 13)}
echo ${?~~}
echo ${!#^$(note 14)}
echo ${!?^$(note 15)}
: ${$^$(note 16)}
