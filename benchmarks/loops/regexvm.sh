# Runs a compiled regular expression on a Pike virtual machine, all threads in step.
scale=${1:-100}

# The program for (a|b)*a(b|c)+.d?c, matched against the whole string.
program=(
    'split 1 6' 'split 2 4' 'char a' 'jump 0' 'char b' 'jump 0'
    'char a' 'split 8 10' 'char b' 'jump 11' 'char c' 'split 7 12'
    'any' 'split 14 15' 'char d' 'char c' 'match'
)
op=() first=() second=() seen=()
for instruction in "${program[@]}"; do
    set -- $instruction
    op+=("$1") first+=("$2") second+=("$3")
done

add_thread() {
    local pc=$1
    [[ ${seen[pc]} == "$generation" ]] && return
    seen[pc]=$generation
    case ${op[pc]} in
        jump) add_thread "${first[pc]}" ;;
        split)
            add_thread "${first[pc]}"
            add_thread "${second[pc]}" ;;
        *) pending+=("$pc") ;;
    esac
}

matches() {
    local subject=$1 pos pc
    local -a running pending=()
    ((++generation))
    add_thread 0
    for ((pos = 0; pos < ${#subject} && ${#pending[@]} > 0; pos++)); do
        running=("${pending[@]}")
        pending=()
        ((++generation))
        for pc in "${running[@]}"; do
            ((++steps))
            case ${op[pc]} in
                char) [[ ${subject:pos:1} == "${first[pc]}" ]] && add_thread $((pc + 1)) ;;
                any) add_thread $((pc + 1)) ;;
            esac
        done
    done
    for pc in "${pending[@]}"; do
        [[ ${op[pc]} == match ]] && return 0
    done
    return 1
}

pieces=(ab ba aab bb abb a) endings=(cdc bcac cc abxdc d bbc)
generation=0 steps=0 hits=0 seed=11
for ((n = 0; n < scale * 32; n++)); do
    text=
    for _ in 1 2 3 4 5; do
        seed=$((seed * 16807 % 2147483647))
        text+=${pieces[seed % 6]}
    done
    if matches "$text${endings[seed / 6 % 6]}"; then ((++hits)); fi
done
echo "matched $hits of $n in $steps steps"
