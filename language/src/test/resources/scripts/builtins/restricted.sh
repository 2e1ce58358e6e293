echo 'echo sourced' >part
enable -n pwd
set -r
cd /; echo $?
/bin/true; echo $?
source ./part; echo $?
source part
command -p true; echo $?
hash -p /bin/true t; echo $?
hash -p nothing t; echo $?
enable -d echo; echo $?
enable pwd; echo $?
echo x >file; echo $?
(exec true); echo $?
(PATH=/); echo $?
set +r; echo $?
