# How often arithmetic expands a key, at each level and with and without assoc_expand_once.
exec 3>&1
ran() { printf ' ran' >&3; echo 1; }
data='$(ran)'
for BASH_COMPAT in 52 51; do
    for switch in -u -s; do
        shopt $switch assoc_expand_once
        declare -A m=([1]=1)
        declare -n ref=m[$data]
        printf '%s' "$BASH_COMPAT $switch nameref:"; : $((ref))
        printf ' let:'; let ref
        printf ' update:'; eval '((m[\`ran\`] += 2))'
        echo
        unset -n ref
    done
done

# A key that expands to nothing is reported, and the expression goes on.
unset BASH_COMPAT
shopt -u assoc_expand_once
let 'm[$none]=7'; echo $?
let "m[\$none]"=7; echo $?
