# What the shell itself needs of a builtin does not depend on enable -n.
enable -n read echo help unset set fg bg
select x in a b; do printf '%s\n' "got $x $REPLY"; done <<<2
v=old; : & wait -p v $!; [[ $v == "$!" ]] && printf 'pid\n'
zz=1; declare | grep '^zz='
cd --help | head -1
%9; printf '%s\n' $?
enable -n
enable -s | tr '\n' ' '
