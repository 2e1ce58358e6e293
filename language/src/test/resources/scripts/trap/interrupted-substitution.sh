# SIGINT ends a script that is reading a substitution, although the subshell has survived.
(
    self=$BASHPID
    x=$(kill -INT "$self"; sleep 0.1)
    echo not reached
)
echo "status $?"
