# A trap sees the $_ of the command before it, and leaves its own behind.
trap 'echo "sees $_" last' ERR
false word; echo "$_"
trap - ERR
trap ': debug' DEBUG
: word; echo "$_"
trap ': "$_"' DEBUG
: word; echo "$_"
trap - DEBUG
trap '[[ $_ == "$$" ]] && echo pid' USR1
kill -USR1 $$
