# On a terminal, shell code stops when it reads from the background, and a shell stops along with its subshell.
cat >session <<'END'
set -m
read -r line &
wait $!
echo "job stopped $?" >>log
kill -KILL $!
bash -c 'read -r line' &
wait $!
echo "script stopped $?" >>log
kill -KILL $!
bash -c '(env kill -TSTP 0; :); exit 3'
echo "with its subshell $?" >>log
fg
echo "ended $?" >>log
trap 'echo exit trap $? >>log' EXIT
sh -c 'kill -INT $$'
echo not reached >>log
END
SHELL=/bin/sh script -qc 'bash session' /dev/null <> <(:) >/dev/null
cat log

# A script has LINES and COLUMNS after each job in the foreground, and its subshells do not.
cat >size <<'END'
(env true; echo "${LINES-unset}")
echo "$LINES $COLUMNS"
stty cols 50
echo "$LINES $COLUMNS"
END
SHELL=/bin/sh script -qec 'stty rows 21 cols 73; bash size' /dev/null </dev/null | tr -d '\r'
