export zs=1 ze; readonly zr=2; readonly -a za=(1 2); readonly -A zh=([k]=v)
export | grep ' z[a-z]\b'; readonly | grep ' z[a-z]\b'; readonly -a | grep ' z'; readonly -A | grep ' z'
(set -o posix; export | grep ' z[a-z]\b'; readonly | grep ' z[a-z]\b')
export -f nothing; echo $?
function a=b { :; }; export -f a=b; echo $?
f() { echo f; }; export -f f; readonly -f f; declare -f +r f; echo $?
export -f; readonly -f; declare -Fp; declare -fp nothing; echo $?
(shopt -s extdebug; declare -F f)
(set -x; export zt=1 zt+=2; readonly zu=3)
declare -a arr=(1); declare +a arr; echo $?
declare -A hash=([a]=b); declare -a hash; echo $?
unset -fv x; echo $?
unset BASH_LINENO; echo $?
arr=(1 2 3); unset 'arr[-9]'; echo $?; unset 'arr[@]'; declare -p arr
s=1; declare -n ref='s[0]'; unset ref; echo "${s-gone}"
