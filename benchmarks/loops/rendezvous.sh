# Places keys on servers by rendezvous hashing with Jenkins's one-at-a-time hash,
# and counts the keys that move when a server leaves.
scale=${1:-100}
servers=(oslo-1 oslo-2 lima-1 pune-1 pune-2 perth-1)
kinds=(user cart session image)
declare -A ascii load

for code in {45..122}; do
    printf -v octal '\\%03o' "$code"
    printf -v char %b "$octal"
    [[ $char == [-/[:alnum:]] ]] && ascii[$char]=$code
done

function jenkins {
    local -n result=$1
    local text=$2 state=0 i
    for ((i = 0; i < ${#text}; i++)); do
        state=$((state + ${ascii[${text:i:1}]}))
        state=$(((state + (state << 10)) & 0xFFFFFFFF))
        state=$((state ^ state >> 6))
    done
    state=$(((state + (state << 3)) & 0xFFFFFFFF))
    state=$((state ^ state >> 11))
    result=$(((state + (state << 15)) & 0xFFFFFFFF))
}

# Sets primary and backup to the two servers that score highest for a key.
function place {
    local key=$1 server score best=-1 second=-1
    for server in "${servers[@]}"; do
        jenkins score "$server/$key"
        if [[ $score -gt $best ]]; then
            backup=$primary second=$best
            primary=$server best=$score
        elif [[ $score -gt $second ]]; then
            backup=$server second=$score
        fi
    done
    sum=$(((sum * 33 + (best ^ second)) % 4294967291))
}

sum=0 moved=0
for ((n = 0; n < scale * 56; n++)); do
    place "${kinds[n % 4]}/$((n * 7907 % 100003))"
    if [[ $primary == lima-* ]]; then
        primary=$backup
        ((moved += 1))
    fi
    ((load[$primary] += 1))
done
for server in "${servers[@]}"; do
    shares+=("$server=${load[$server]:-0}")
done
echo "${shares[*]}"
echo "moved=$moved checksum=$sum"
