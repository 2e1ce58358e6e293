echo "[$(printf 'a\n\nb\n\n')]"
mixed=$(echo builtin; env echo external; echo builtin again); echo $mixed
x=$(exit 4); echo "status $?"
echo content >file; echo "$(<file) `<file`"
x=$(<absent); echo "absent $?"
x=$(printf 'a\0b'); echo "$x"
x=$(seq 50000); echo "${#x}"
mkfifo go
x=$({ read -r <go; echo late; } & echo early; echo >go); echo $x
x=$({ read -r <go; } >/dev/null & echo detached); echo "$x"; echo >go
set -e; x=$(false; echo errexit is dropped); echo "$x"; set +e
x=`echo \`echo nested\``; echo "$x"
x=`if`; echo "syntax $?"
