# A variable in front of a command outlasts it once export or readonly has marked it.
inner() { export v; }
outer() { v=inner inner; declare -p v; }
outer; declare -p v; unset v
v=1 eval 'v=2 export v; declare -p v'; declare -p v; unset v
keeps() { local v=local; v=prefix export v; declare -p v; }
v=global; keeps; declare -p v; unset v
declare -i n=1; n=2+3 export n; declare -p n
a=(x y); a=z export a; declare -p a
set -o posix
declare -u up=a; up=b :; declare -p up
b=(x y); b=z :; declare -p b
