a=7 b=2
for i in 1 2 a 3; do let r=$a%$b "q = $a + $i"; echo $r $q "$_"; done
let() { saved=$1; echo "${#1} $1 ${saved:1}"; }
let r=$a
local() { echo "${1#v}" $1; }
local v=$a
unset() { echo "${1#m}"; }
unset m[1]
