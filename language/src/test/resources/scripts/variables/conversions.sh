# Values survive a change of a variable's kind and of an array's storage.
scalar=first
declare -A scalar
declare -p scalar
echo "$scalar"
other=first
declare -A other+=([k]=v)
echo "${other[0]} ${other[k]}"

sparse=([1000000]=far [3]=near)
echo "${sparse[1000000]} ${sparse[3]} ${sparse[4]-unset} ${sparse[-1]}"
for ((i = 3000; i >= 0; i--)); do filled[i]=$i; done
echo "${#filled[@]} ${filled[0]} ${filled[1500]} ${filled[*]:2999}"
list=(a b c)
list+=([-1]=z [0]=y x)
declare -p list

empty=() one=(x)
declare -n every='one[@]' nothing='empty[@]'
echo "<$every> <${nothing-unset}>"
for name in 'empty[@]' 'one[@]' 'one[1]'; do [[ -v $name ]]; printf %s $?; done
echo
for name in 'one[-2]' 'one[-1]' 'empty[-1]'; do echo "<${!name}>"; done

many() {
    local name
    for name in v{1..40}; do local "$name=inner"; done
    v41=inner eval 'echo $v1 $v40 $v41'
}
v1=outer v40=outer
many
echo "$v1 ${v20-unset} $v40"

readonly fixed=(1)
(printf -v 'fixed[1]' x; read -r 'fixed[0]' <<<2; declare -p fixed)
(: "${1:=x}")
(: "${empty[@]:=x}")
(POSIXLY_CORRECT[0]=y; shopt -o posix)
((EPOCHSECONDS > 1600000000)) && echo 'a recent time'

set -- p q
for name in 2 '#' '?' 10; do echo "<${!name}>"; done
for index in -2 -1; do echo "<${one[index]:-none}> <${one[index]^}>"; done
declare -i late=([3]=1)
declare -ai hollow=()
echo "<${late@a}> <${late@A}> <${hollow@a}> <${hollow@A}>"
