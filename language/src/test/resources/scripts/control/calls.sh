status() { return "$1"; }
status 3; echo $?; status 257; echo $?; status x; echo $?
where() { echo "${FUNCNAME[*]} ${BASH_LINENO[*]} $#"; }
via() { where "$@"; }
via a b
one() { echo one; }; two() { echo two; }
for name in one two echo true one missing; do "$name" arg; done
for i in 1 2 3 4; do eval "again() { echo version $i; }"; again; done
echo() { builtin echo "wrapped $*"; }
echo a; command echo b; unset -f echo; echo c
: one two; echo "$_"
$nothing; echo $?
value=$(exit 4) $nothing; echo $?
echo 'echo "sourced $1"; return 5; echo unreached' > library
. ./library argument; echo $?
eval 'echo $((1 / 0)); echo unreached
echo next line'
eval 'if'; echo $?
FUNCNEST=5
deep() { deep; }
deep
set -k
printenv keyword keyword=moved
