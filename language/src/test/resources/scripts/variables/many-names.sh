# Subshells keep their writes to themselves, however many names there are.
for ((i = 0; i < 40000; i++)); do printf -v "name$i" %s "$i"; done
show() { echo "$1: $name0 $name20000 $name39999 ${fresh-unset}"; }
(name0=a name39999=b fresh=c; (name20000=d; show nested); show subshell)
mkfifo go
{ read -r <go; name20000=e; show job; } &
name20000=f name39999=g
echo >go
wait
show parent
set -- "${!name@}"
echo $#
