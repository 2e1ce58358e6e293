set -m
sleep 30 & first=$!
sleep 30 | sleep 30 &
[[ $(jobs -x echo %1) == "$first" ]] && echo leader
jobs -x; echo $?
jobs -lx echo; echo $?
bg %1 %2; echo $?
jobs -r; jobs -s
wait -p 1x; echo $?
readonly fixed; wait -p fixed; echo $?
kill; echo $?
kill -s TERM; echo $?
kill ''; echo $?
{ kill %1 %2; wait; } 2>/dev/null
set +m
suspend; echo $?
sleep 30 & last=$!
fg; echo $?
disown -r; jobs; kill $last
disown 99999999; echo $?
(set -o posix; kill -l | cut -c1-24)
trap : DEBUG ERR RETURN; trap -p; trap - DEBUG ERR RETURN
times | sed 's/[0-9]//g'
TIMEFORMAT=%P; { time :; } 2>&1 | sed 's/[0-9]*\.[0-9][0-9]/percent/'
