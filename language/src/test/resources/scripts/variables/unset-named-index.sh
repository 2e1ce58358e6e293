# The subscript of unset may name a variable, whatever that holds.
drop() {
    local list=(a b c d)
    unset 'list[at]'
    echo "$? ${!list[*]}"
}
for number in 0 2 9 -1 -4 -5; do
    at=$((number))
    drop
done
other=1
for at in other 1+2 ''; do drop; done
unset at
drop
declare -n at=other
drop
