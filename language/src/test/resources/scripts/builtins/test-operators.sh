# Each comparison is made at a call site of its own kind, and at one whose operator changes.
for op in -eq -ne -lt -le -gt -ge = == != '<' '>'; do
    for pair in '1 2' '2 2' '10 9'; do
        set -- $pair
        test $1 "$op" $2; printf %s $?
        eval "[ $1 '$op' $2 ]"; printf %s $?
        [ ! $1 "$op" $2 -a x ]; printf '%s ' $?
    done
    echo "$op"
done
dash=-
for n in 1 2 3; do [ $n ${dash}lt 3 "]${none-}"; printf %s $?; done; echo
[ -n a -a -z '' -a -d . ]; echo $?
[ a -lt 1 ]; echo $?
