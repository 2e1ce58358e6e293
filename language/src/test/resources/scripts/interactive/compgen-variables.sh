# The names of variables with a given start, by kind.
zz_b=1 zz_a=2 zy=3 zz_list=(1)
export zz_out=4 zy_out=5
declare zz_unset
inner() {
    local zz_local=1
    compgen -v zz_
    echo "${!zz_@}"
}
inner
compgen -A arrayvar zz
compgen -e zz
compgen -P '<' -S '>' -e z
compgen -v zz_none
echo "$?"
