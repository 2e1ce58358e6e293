# Lists of plain words split like any other text, whatever else IFS holds.
: >file
for IFS in $' \t\n' ' ' ' :' $'\n' ' é' ''; do
    for list in ' ' 'a b' ' a  bc ' $'a\tb\nc' 'a :b' 'a fil?' 'aébè c' '1 22 -3'; do
        set -- $list
        printf '%d' $#
        printf '<%s>' "$@"
    done
    echo
done
