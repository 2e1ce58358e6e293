declare -n ref=target
ref=1; ref+=2; ((ref++))
echo "$target ${!ref}"
unset ref; echo "${target-unset}"
declare -n chain=ref
chain=(a b); chain[2]=c
declare -p target
declare -n element='target[1]'
element=B; echo "${target[*]} $element"
for ref in one two; do ref=set; done
echo "$one $two"
fill() { local -n out=$1; out+=("$2"); }
for i in 1 2 3; do fill result $i; done
declare -p result
same() { local -n value=$1; value=reached; }
value=; same value; echo "$value"
declare -n self=self
declare -n bad='not a name'
declare -n ping=pong pong=ping
echo "$ping"
unset -n ref; declare +n element; declare -p element
