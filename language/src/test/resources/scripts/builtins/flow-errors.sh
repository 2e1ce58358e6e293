echo "echo from here" >part; (set -o posix; source part; echo no); echo $?
return; echo $?
for i in 1 2; do for j in 1 2; do break 0; done; echo inner; done; echo $?
for i in 1 2; do for j in 1 2; do command continue 2; echo no; done; echo no; done; echo $i
for i in 1 2; do builtin break -- 5; done; echo $i
(for i in 1; do break x; done; echo no); echo $?
set -- a b c; command shift 2; echo "$@"; shift -1; echo $?; shift 5; echo $?
shopt -s shift_verbose; shift 5; shift; shift; echo $?
builtin; echo $?; builtin nothing; echo $?
command -p echo standard; command -p true; command -p printf '%s\n' x; command -p cat /dev/null; echo $?
let; echo $?
local x; echo $?
source; echo $?
source .; echo $?
printf '\177ELF\0\0\0' >binary; source ./binary; echo $?
for size in 512 513; do head -c $size /dev/zero >binary; source ./binary; echo $?; done
mkdir lib; echo 'echo from lib' >lib/part; echo 'echo from here' >part
PATH=lib:$PATH source part; PATH=lib/:$PATH source part; source part
shopt -u sourcepath; PATH=lib:$PATH source part
exit 3
