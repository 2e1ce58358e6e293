# The current job is found again among many that have ended, and after their numbers are used anew.
mkfifo gate
for round in 1 2; do
    read -r <gate &
    first=$!
    for i in {1..20}; do : & wait $!; done
    [[ $(jobs -p %+) == "$first" ]] && echo "round $round: the waiting job is current"
    echo >gate
    wait
done
