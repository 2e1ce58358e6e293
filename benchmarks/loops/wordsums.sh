# Solves sums in which letters stand for digits, column by column with backtracking.
scale=${1:-100}

puzzles=(TO+GO=OUT AS+A=MOM ODD+ODD=EVEN NO+NO=YES BAD+DAD=ACE)
declare -A digit
taken=()

record() {
    local i value=
    for ((i = 0; i < ${#answer}; i++)); do value+=${digit[${answer:i:1}]}; done
    ((solutions++, check = (check * 7 + 10#$value) % 1000003))
}

# Rows 0 and 1 are the addends and row 2 is the answer. Columns count from the right.
solve() {
    local column=$1 row=$2 sum=$3
    if ((column > ${#answer})); then
        ((sum == 0)) && record
        return
    fi
    local word=${rows[row]} letter d choices fresh=
    if ((column > ${#word})); then
        solve "$column" $((row + 1)) "$sum"
        return
    fi
    letter=${word: -column:1}
    if [[ -v digit[$letter] ]]; then
        choices=${digit[$letter]}
    else
        choices='0 1 2 3 4 5 6 7 8 9' fresh=1
    fi
    for d in $choices; do
        ((row == 2 && d != sum % 10)) && continue
        [[ $d == 0 && $initials == *$letter* ]] && continue
        if [[ $fresh ]]; then
            [[ ${taken[d]} ]] && continue
            digit[$letter]=$d taken[d]=1
        fi
        ((++tries))
        if ((row == 2)); then
            solve $((column + 1)) 0 $((sum / 10))
        else
            solve "$column" $((row + 1)) $((sum + d))
        fi
        [[ $fresh ]] && unset "digit[$letter]" "taken[$d]"
    done
}

solutions=0 tries=0 check=0
for ((round = 0; round < scale; round++)); do
    for puzzle in "${puzzles[@]}"; do
        rows=(${puzzle//[+=]/ })
        answer=${rows[2]}
        initials=${rows[0]:0:1}${rows[1]:0:1}${answer:0:1}
        solve 1 0 0
    done
done
echo "solutions=$solutions tries=$tries check=$check"
