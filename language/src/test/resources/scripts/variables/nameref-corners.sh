# A readonly nameref that has no target yet can be unset, and checks a value before it refuses it.
declare -nr gone; unset gone; echo $?; declare -p gone
declare -nr gone; unset -n gone; echo $?; declare -p gone
declare -nr stuck
stuck=1
stuck=name
for stuck in 1; do :; done
number() { local -n r; declare -i r; local r=v; echo $?; declare -p r; }
number

# Arithmetic reaches an indexed array that hides the target of a caller's nameref.
indexed() { local -a x=(c); ((r = 6)); r=7; let r+=2; declare -p x; }
scalar() { local x=c; ((r = 16)); declare -p x; }
outer() { local -n r=x; indexed; declare -p x; scalar; declare -p x; }
x=1
outer
