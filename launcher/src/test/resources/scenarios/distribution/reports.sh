# Coverage, the time and count of each line, the debugger's last events, and the ends of long commands and prompts.
. ./support.bash
cat >lib.sh <<'END'
sign() {
    if (($1 < 0)); then
        echo negative
    else
        (
            echo positive
        )
    fi
}
END
printf '#!/bin/bash\n. ./lib.sh\nsign 1\n' >direct.sh
printf '#!/usr/bin/env bash\n. ./lib.sh; sign 2\nexit 4\necho never\n' >searched.sh
printf './direct.sh\nexec env ./searched.sh\n' >main.sh
chmod +x direct.sh searched.sh
"$tbash" --coverage=report main.sh
echo "status $?"
sed "s|$(pwd -P)/||" report | paste -sd ' ' | sed 's/ TN:/\nTN:/g'

printf 'nap() {\n    : a; : b\n    sleep 0.2\n}\nnap\n' >nap.sh
"$tbash" --profile nap.sh 2>&1 | awk '$4 ~ /^nap.sh:[235]/ { print $4, $3, ($2 >= 200 || $4 ~ /2$/) }' | sort
"$tbash" --cputracer --cputracer.TraceStatements nap.sh 2>&1 | awk '/nap.sh~5/ { print "line 5 ran", $3 }'

printf 'echo in\nexit 5\necho on\n' | "$TBASH_HOME/bin/polyglot" --language bash --shell 2>/dev/null | grep -ac 'on$'
echo "status ${PIPESTATUS[1]}"

"$tbash" -c 'for i in {0..60}; do declare v$i=v$((i+1))+v$((i+1)); done; (sleep 1; kill $$) & echo $((v0))' &
wait $! 2>/dev/null
echo "status $?"

printf '%s\n' 'for i in {0..60}; do declare v$i=v$((i+1))+v$((i+1)); done' '(sleep 1; kill -INT $$) & echo $((v0))' 'echo "prompt $?"' |
    env --default-signal=INT "$tbash" --norc -i 2>/dev/null

mkfifo messages
"$tbash" --dap=127.0.0.1:0 --dap.Suspend=false --dap.WaitAttached -c 'exit 3' >messages 2>&1 &
exec 3<messages
port=$(grep -m1 'Starting server' <&3)
exec 4<>"/dev/tcp/127.0.0.1/${port##*:}"
for command in initialize attach configurationDone; do
    body='{"seq":'$((++n))',"type":"request","command":"'$command'","arguments":{"adapterID":"test"}}'
    printf 'Content-Length: %d\r\n\r\n%s' ${#body} "$body" >&4
done
grep -ao '"exitCode":[0-9]*\|"terminated"' <&4
wait $!
echo "status $?"
