# What a builtin assigns to a variable in front of it lasts, unless it is read or one of its kin.
x=1
x=5 let x++; echo $x
x=5 printf -v x 7; echo $x
x=5 command printf -v x 5; echo $x
name=let
x=2 $name 'x *= 4'; echo $x
x=2 read x <<<3; echo $x
x=2 mapfile x <<<4; echo $x
new=1 let new=2; declare -p new
OPTIND=2 getopts ab option -a -b; echo "$option $OPTIND"
f() { local x=1; x=2 let x++; echo $x; }
f; echo $x
cd /
OLDPWD=/usr cd -; echo "$OLDPWD"
let() { x=9; }
x=2 let; echo $x
