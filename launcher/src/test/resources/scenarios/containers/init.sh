# As process 1 the shell gets only the signals that it handles, and leaves no child to a program that replaces it.
init() { unshare -Urpf --mount-proc bash -c "$1"; echo "status $?"; }
init 'for name in TERM INT KILL STOP; do kill -$name $$; sh -c "kill -$name 1"; done; echo alive
    trap "echo trapped" USR1; kill -USR1 1; trap "echo leaving" EXIT; kill -TERM 1; echo not reached'
init 'exec perl -e "print wait, qq( ), scalar(@all = </proc/[0-9]*>), qq(\n)"'
TBASH_RESIDENT=1 init 'exec perl -e "print wait, qq( ), scalar(@all = </proc/[0-9]*>), qq(\n)"'
init '{ read <&3; echo job; } 3< <(echo) & exec perl -e "1 while wait > 0; print qq(all reaped\n)"'

# A service manager signals every process of a service, and none of them is a Java program.
mkfifo ready
unshare -Urpf --mount-proc sh -c 'bash -c "trap \"echo tidied; exit 3\" TERM; trap : HUP INT USR1 ALRM
        exec 3<>ready; echo >&3; while :; do read -t 9 <> <(:); done" 2>/dev/null &
    read x <ready; pgrep -cf "ja[v]a"; for name in HUP USR1 ALRM TERM; do kill -$name -1; done; wait $!; echo "status $?"'
