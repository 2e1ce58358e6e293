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
