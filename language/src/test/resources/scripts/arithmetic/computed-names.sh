set_to() { : $(($1 = $2)); }
for i in 0 1 2; do (echo $((_$i = i + 10)) $((_$i++)) $((++_$i)) $((_$i <<= 1)) $((_$i))) 2>&1; done
for name in x y z 5 'a[1]' 'p, q' ''; do (set_to "$name" 7; declare -p x y z a p q 2>/dev/null); done
x=3 y=x z='y + 1'
for v in x y z 4 -4 010 0x1f 2#11 'x+1' unset; do echo $(($v * 2)) $((1 -$v)) $((x-$v)) $((- $v)); x=3; done
for v in x 5; do echo $(($v ++ + 1)) $((--$v)); done
p=le s=ft left=9; echo $(($p$s + ${p}ft + le$s)); p=1 s=2; echo $(($p$s + 1$s + 16#$p$s))
readonly fixed=1; v=fixed; (echo $(($v = 2)))
declare -n ref=x; v=ref; echo $(($v += 5)) $x
declare -a list=(4 5); v=list; echo $(($v + $v[1])) $(($v = 8)) "${list[@]}"
v=x; (echo $((1 / ($v - $v) + 2)))
(set -u; v=nothing; echo $(($v + 1)))
v=RANDOM; : $(($v = 1)); a=$RANDOM; RANDOM=1; echo $((a == $v))
for i in 1 -1; do (w_=4; echo $((w_$i)) $((w_$i = 2))); done
