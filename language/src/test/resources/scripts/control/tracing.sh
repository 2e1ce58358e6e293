trap 'echo "next: $BASH_COMMAND"' DEBUG
for i in 1; do ((i++)); done
quiet() { :; }
quiet
trap - DEBUG
leaving() { trap 'echo "return from ${FUNCNAME[0]}"' RETURN; }
leaving
trap - RETURN
set -x
name='two words' list=(1 "$name")
local_value=1 echo "$name" '' $(echo inner)
[[ $name == "two"* && ! -z $name ]]
((count = 1 + $i))
case $name in *) ;; esac
for ((i = 0; i < 1; i++)); do declare -a copy=("${list[@]}"); done
PS4='$LINENO> '
eval 'echo nested'
set +x -v
echo verbose # with its comment
set +v
shopt -s extdebug
trap '[[ $BASH_COMMAND != for* || $((++round)) != 2 ]]' DEBUG
for i in a b c; do echo "$i"; done
