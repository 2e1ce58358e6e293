# Offsets, lengths and subscripts are evaluated only where there is something for them to select.
ran() { echo -n "$1 " >&2; echo $2; }
empty= text=abc a=(1 2 3) none=() sparse=([5]=x); declare -A m=([k]=v) nomap=(); declare -a declared; declare bare
for subject in unset bare empty text 'unset[@]' 'bare[@]' 'empty[@]' 'text[@]' 'a[@]' 'none[@]' 'declared[@]' 'sparse[@]' 'm[@]' 'nomap[@]' 'a[7]' 'a[1]' none @ 1; do
    echo -n "$subject: "
    for offset in 0 1 2 3 4 6 -9; do
        eval ": \${$subject:\$(ran $offset $offset):\$(ran L 1)}"
    done
    echo
done
for name in unset bare empty text a none declared sparse m nomap; do
    echo -n "$name: "
    eval ": \${#$name[\$(ran length 1)]} \${$name[\$(ran value 1)]}"
    echo
done
readonly fixed=1
fixed=$(ran prefix 2) true
: ${1:=$(ran default 2)}
