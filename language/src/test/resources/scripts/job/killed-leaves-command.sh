# A command that is known to be running outlives its killed job, however soon the signal comes.
mkfifo ready go reply
exec 3<>ready 4<>go 5<>reply
for ((round = 0; round < 200; round++)); do
    { sh -c 'echo >&3; read line <&4; echo >&5'; echo not reached; } &
    read -r <&3
    kill $!
    wait $! 2>/dev/null
    echo >&4
    read -r -t 30 <&5 || break
done
echo "$round survived"
