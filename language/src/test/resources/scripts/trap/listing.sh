trap 'echo it'\''s over' EXIT; trap '' HUP; trap : usr1 SIGTERM RTMIN+1
trap
trap -p TERM INT
echo "saved: $(trap -p USR1)"
(trap : INT; trap)
trap USR1; trap 15 35; trap - HUP; trap
trap : NOPE; echo "status $?"
trap lonely; echo "status $?"
trap -l | head -n 2
