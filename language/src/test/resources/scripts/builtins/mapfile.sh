printf '%s\n' a b c d > lines
mapfile < lines; declare -p MAPFILE
mapfile -t -s 1 -n 2 some < lines; declare -p some
readarray -t -O 5 some < lines; declare -p some
{ mapfile -t -n 1 first; cat; } < lines
mapfile -t -d , -u 3 parts 3<<< 'x,,y'; declare -p parts
printf 'p\0q' | { mapfile -d '' parts; declare -p parts; }
note() { echo "callback $1 $2 with ${#seen[@]} stored"; }
mapfile -t -C note -c 2 seen < lines
declare -u upper; mapfile -t upper < lines; declare -p upper
mapfile -n x; mapfile -O -1; mapfile -c 0; mapfile -u 9; mapfile 1a; mapfile ''
declare -A map; mapfile map
readonly fixed; mapfile fixed
mapfile -t -O 3000000000 far <<< x; declare -p far
