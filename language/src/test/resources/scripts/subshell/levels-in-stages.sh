# A simple stage expands its words at the outer level, and runs what it calls one level in.
level() { echo "$1 $BASH_SUBSHELL $(echo $BASH_SUBSHELL)"; }
name=level
$name $BASH_SUBSHELL | cat
command eval 'echo $BASH_SUBSHELL' | cat

# The redirections of a subshell are made inside it.
i=0
(echo text) >$((i++))
echo "$i $(<0)"
