declare -i number=2+3
number+=4
declare -u upper=abc
declare -l lower=ABC
upper+=d
declare -ai sums=(1+1 2+2)
declare -x exported
declare -a 'quoted=(1 "2 3")'
declare -p number upper lower sums exported quoted
readonly fixed=1
fixed=2; echo unreached
declare fixed=2; echo "status $?"
unset fixed; echo "status $?"
fixed=3 echo runs anyway
for fixed in 1; do :; done; echo "status $?"
declare 1x; export a-b; declare -p missing
set -a
auto=1
set +a
declare -p auto
greet() { echo hi; }
export -f greet
readonly -f greet
declare -F
greet() { :; }
unset -f greet
text=
for ((i = 0; i < 200; i++)); do text+=é$i; length=${#text}; done
echo "$length ${text: -5}"
RANDOM=7
echo $RANDOM $RANDOM
