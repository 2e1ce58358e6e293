mkfifo hold; exec 3<>hold
worker() { read -r -u 3; }
worker one & first=$!
worker two | cat &
{ worker three; } &
jobs; jobs %-; jobs %?three; jobs %worker
[ "$(jobs -p %1)" = "$first" ] && echo the first job leads itself
echo "a substitution sees $(jobs | wc -l), parentheses $( (jobs) | wc -l)"
kill %1; wait $first; echo "killed $?"
disown %3; jobs
printf '\n\n' >&3; wait; jobs
fg; bg; disown; kill %9; wait %9; wait 1; wait x
