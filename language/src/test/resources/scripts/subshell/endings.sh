(exit 300); echo "exit $?"
leave() { (return 3); echo "return $?"; }; leave
for i in 1 2; do : "$(break)"; echo "round $i"; done
(: "${missing:?is required}"; echo not reached); echo "fatal $?"
(set -e; false; echo not reached); echo "errexit $?"
(exec echo replaced; echo not reached)
(exec ./absent) 2>/dev/null; echo "failed exec $?"
(kill -INT $BASHPID; echo not reached); echo "interrupted $?"
echo $BASH_SUBSHELL | cat; { echo $BASH_SUBSHELL; } | cat; (echo $BASH_SUBSHELL) | cat
level=$SHLVL; [ "$(printenv SHLVL)" = $((level - 1)) ] && echo a last command replaces its subshell
