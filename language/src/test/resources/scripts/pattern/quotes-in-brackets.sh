# Inside a bracket expression of a regex, quotes add no backslash. These find where such an expression ends.
try() {
    for subject in "${@:2}"; do
        eval "[[ \$subject =~ $1 ]]"
        printf %s $?
    done
    echo " $1"
}
try '^["."]$' . '\' x
try '^[]"."]$' . '\' ']'
try '^[^]"."]$' . '\' ']'
try '^[^a]"."$' b. bx
try '^[a]"."$' a. ax
try '^[[:digit:]"."]$' . '\' 1
try '^[[.a.]"."]$' . '\' a
try '^[[=a=]"."]$' . '\' a
try '^[[:digit:]]"."$' 1. 1x
try '^[[a]"."$' '[.' ax
try '^\["."$' '[.' '[x'
text='é*[b'
echo "${text#"é*["}" "${text/"*["/"&é&"}"
