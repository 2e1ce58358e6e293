# A restricted shell puts only commands from PATH in its table, and nothing removes its readonly variables.
printf 'echo escaped\n' > stray
chmod +x stray
set -r
BASH_CMDS[one]=stray
BASH_CMDS+=([two]=stray [three]=/bin/sh)
read -r 'BASH_CMDS[four]' <<< stray
declare 'BASH_CMDS[five]=stray'
echo "${#BASH_CMDS[@]} entries"
one
unset -n PATH
coproc PATH { :; }; wait $!
echo "${PATH:+PATH is still set}"
