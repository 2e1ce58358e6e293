# Decides generated 3-SAT formulas by backtracking with unit propagation.
scale=${1:-100}

vars=16 clause_count=68
x=88172645 sat=0 branches=0 sig=0

generate() {
    local clause v
    formula=()
    while ((${#formula[@]} < clause_count)); do
        clause=' '
        set --
        until (($# == 3)); do
            ((x ^= x << 13 & 0xffffffff, x ^= x >> 17, x ^= x << 5 & 0xffffffff, v = x % vars + 1))
            [[ $clause == *[\ -]$v\ * ]] && continue
            ((x >> 20 & 1)) && v=-$v
            clause+="$v "
            set -- "$@" "$v"
        done
        formula+=("$clause")
    done
}

# Sets the literal in $1 true and searches the clauses that follow it.
assume() {
    local lit=$1 neg=$((-$1)) clause unit=
    local -a rest=()
    shift
    for clause in "$@"; do
        case $clause in
            *" $lit "*) continue ;;
            *" $neg "*) clause=${clause/ $neg / } ;;
        esac
        [[ $clause == ' ' ]] && return 1
        [[ -z $unit && $clause != ' '*' '*' ' ]] && unit=${clause// }
        rest+=("$clause")
    done
    if [[ $unit ]]; then
        assume "$unit" "${rest[@]}"
    else
        search "${rest[@]}"
    fi && model+=("$lit")
}

search() {
    (($#)) || return 0
    local pick=${1# }
    pick=${pick%% *}
    ((branches++))
    assume "$pick" "$@" || assume "$((-pick))" "$@"
}

for ((trial = 0; trial < scale * 10; trial++)); do
    generate
    model=()
    search "${formula[@]}" || continue
    ((++sat))
    for lit in "${model[@]}"; do
        ((sig = (sig * 67 + lit + vars) % 100000007))
    done
done
echo "dpll sat=$sat/$trial branches=$branches sig=$sig"
