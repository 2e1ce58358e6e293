# A lock lasts exactly as long as the descriptor that has it.
: >guard
record='use Fcntl; $^F = 99; open F, "+<", "guard"; $range = pack "s x30", F_WRLCK;
    fcntl F, F_SETLK, $range or print("held\n"), exit; @ARGV ? exec @ARGV, fileno F : print "free\n"'
export record
perl -e "$record" bash -c 'try() { perl -e "$record"; }
    try; cat <guard; try; (try); exec 5>other; try; eval "exec $0>&-"; try'
perl -e "$record" bash -c 'exec perl -e "system q(perl), q(-e), \$ENV{record}"'

state() { flock -n guard echo free || echo held; }
mkfifo ask answer
while read -r <ask && [[ $REPLY ]]; do state >answer; done &
for i in {1..30}; do
    { flock 9; } 9>guard
    echo 1 >ask
    read -r after_group <answer
    exec 9>guard
    flock 9
    exec 9>&-
    echo 1 >ask
    read -r after_exec <answer
    echo "$after_group $after_exec $( (exec 9>guard; flock 9; exec flock -n guard echo free 9>&-))"
done | uniq
echo >ask
wait
bash -c 'exec 9>guard; flock 9; exec flock -n guard echo free 9>&-'

# After an exec that fails the shell still has its files.
bash -c 'shopt -s execfail; exec 9>guard; flock 9; exec ./guard 2>/dev/null; echo kept >&9; flock -n guard cat guard || cat guard'

# A job that has closed its copy does not keep the lock.
exec 9>guard
flock 9
{ exec 9>&-; echo >answer; read -r <ask; } &
read -r <answer
exec 9>&-
state
echo >ask
wait
