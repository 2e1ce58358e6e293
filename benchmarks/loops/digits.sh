# Counts numbers in ranges by digit sum, remainder and neighbouring digits with memoized recursion.
scale=${1:-100}

typeset -A memo
typeset -i states=0 answer=0

# Arguments: position, digit sum left, remainder, parity of the last digit, and 1 while on the limit.
ways() {
    if (( $1 == ${#limit} )); then
        result=$(( $2 == 0 && $3 == 0 ))
        return
    fi
    local key="$1,$2,$3,$4"
    if [[ $5 = 0 && ${memo[$key]+known} ]]; then
        result=${memo[$key]}
        return
    fi
    local top=9 digit found=0
    [[ $5 = 1 ]] && top=${limit:$1:1}
    for digit in {0..9}; do
        (( digit > top || digit > $2 )) && break
        # Two odd digits may not be adjacent.
        case $4$digit in
            odd[13579]) continue ;;
            *[13579]) local parity=odd ;;
            *) local parity=even ;;
        esac
        ways $(($1 + 1)) $(($2 - digit)) $((($3 * 10 + digit) % modulus)) $parity $(($5 && digit == top))
        (( found += result ))
    done
    [[ $5 = 0 ]] && memo[$key]=$found
    states+=1
    result=$found
}

upto() {
    local limit
    printf -v limit '%06d' "$1"
    ways 0 "$2" 0 even 1
}

between() {
    local modulus=$3 below
    memo=()
    upto $(($1 - 1)) "$4"
    below=$result
    upto "$2" "$4"
    (( result -= below ))
}

query=0
while (( query < scale * 3 )); do
    low=$(( 1000 + query * 7919 % 90000 ))
    high=$(( 600000 + query * 104729 % 399999 ))
    between $low $high $(( 3 + query % 2 * 2 )) $(( 14 + query % 5 ))
    answer=$(( (answer * 1009 + result) % 998244353 ))
    (( ++query ))
done
echo "digits states=$states answer=$answer"
