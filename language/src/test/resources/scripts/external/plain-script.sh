cat >script <<'END'
echo "$0 $* [$exported] [$private] $BASH_SUBSHELL"
type -t helper || echo no functions
[ $$ != "$outer" ] && echo a pid of its own
trap 'echo its own exit trap' EXIT
exit 6
END
chmod +x script
export exported=seen outer=$$; private=hidden
helper() { :; }
./script a b; echo "status $?"
./script piped | cat

# It is read as it runs, so a payload of 3 GB costs nothing, and a line that it appends to itself is run.
printf 'echo installing; exit 2\n%300s\n' '' >script
truncate -s 3G script
./script; echo "status $?"
echo 'echo "echo appended" >>script' >script
./script
