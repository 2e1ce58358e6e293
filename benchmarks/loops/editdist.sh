# Finds the dictionary word nearest to each misspelling by Levenshtein distance.
scale=${1:-100}

dictionary=(
    algorithm benchmark character dictionary expression function
    generator hierarchy interpreter language parameter substitution
)
alphabet=abcdefghijklmnopqrstuvwxyz
seed=2024

# Leaves the edit distance between $1 and $2 in REPLY.
levenshtein() {
    local s=$1 t=$2 i j ch cost best
    local -a prev curr
    for (( j = 0; j <= ${#t}; j++ )); do
        prev[j]=$j
    done
    for (( i = 1; i <= ${#s}; i++ )); do
        ch=${s:i-1:1}
        curr=("$i")
        for (( j = 1; j <= ${#t}; j++ )); do
            if [[ $ch == "${t:j-1:1}" ]]; then cost=0; else cost=1; fi
            best=$(( prev[j-1] + cost ))
            (( prev[j] + 1 < best )) && best=$(( prev[j] + 1 ))
            (( curr[j-1] + 1 < best )) && best=$(( curr[j-1] + 1 ))
            curr[j]=$best
        done
        prev=("${curr[@]}")
    done
    REPLY=${prev[-1]}
}

# Applies one pseudo-random edit to the variable named by $1.
misspell() {
    local -n text=$1
    seed=$(( seed * 48271 % 2147483647 ))
    local at=$(( seed % ${#text} )) letter=${alphabet:seed / 64 % 26:1}
    case $(( seed / 4096 % 3 )) in
        0) text=${text:0:at}${text:at+1} ;;
        1) text=${text:0:at}$letter${text:at} ;;
        2) text=${text:0:at}$letter${text:at+1} ;;
    esac
}

recovered=0 total=0
for (( n = 0; n < scale * 6; n++ )); do
    original=${dictionary[n % ${#dictionary[@]}]}
    typo=$original
    for _ in {1..6}; do misspell typo; done
    nearest= shortest=999
    for word in "${dictionary[@]}"; do
        levenshtein "$typo" "$word"
        (( total += REPLY ))
        if [[ $REPLY -lt $shortest ]]; then
            shortest=$REPLY nearest=$word
        fi
    done
    [[ $nearest == "$original" ]] && (( recovered++ ))
done
echo "recovered $recovered of $n words, total distance $total"
