function box.= { echo in; }; function a=b { :; }
declare -F box.=; echo $?
declare -F a=b; echo $?
declare -f a=b; echo $?
declare -f box.=; echo $?
declare -F c=d; echo $?
declare -F c.=d; echo $?
declare -F 'c[1]=d'; echo $?
declare -F 'c+=d'; echo $?
declare -fr box.=; echo $?
declare -F =x; echo $?
declare -F a=b box.=; echo $?
set -o posix; declare -F box.=; echo $?;  declare -F a.b; echo $?
