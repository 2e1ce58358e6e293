# Splits words into the longest pieces of a vocabulary, as a WordPiece tokenizer does.
scale=${1:-100}
prefixes=('' un re pre over '' mis '')
stems=(play read count build Light work think form Mark load view quiz print)
suffixes=('' ing ed er s able ness ers ably ment fully)
marks=('' '' '' , '' . '' ';')

declare -A vocabulary
size=1
for piece in un re pre over play read count build light work form mark load , . ';' {a..p}; do
    vocabulary[$piece]=$((size++))
done
for piece in play read count work form load view ing ed er able ness ment ful ly {a..y}; do
    vocabulary["##$piece"]=$((size++))
done

# Appends the ids of a word to the named array, or a single 0 if no pieces spell it.
split_word() {
    local -n out=$1
    local word=${2,,} lead='' piece
    local -a found=()
    while [ -n "$word" ]; do
        piece=${word:0:7}
        until [ -z "$piece" ] || [ -n "${vocabulary[$lead$piece]}" ]; do
            piece=${piece%?}
        done
        if [ -z "$piece" ]; then
            out+=(0)
            return 1
        fi
        found+=("${vocabulary[$lead$piece]}")
        word=${word#"$piece"} lead='##'
    done
    out+=("${found[@]}")
}

seed=2016 tokens=0 unknown=0 sum=0
for ((n = 0; n < scale * 28; n++)); do
    sentence='' ids=()
    for _ in {1..10}; do
        seed=$((seed * 16807 % 2147483647))
        sentence+=" ${prefixes[seed % 8]}${stems[seed % 13]}${suffixes[seed % 11]}${marks[seed / 64 % 8]}"
    done
    for word in $sentence; do
        bare=${word%[,.;]}
        split_word ids "$bare" || unknown=$((unknown + 1))
        [ "$bare" = "$word" ] || split_word ids "${word: -1}"
    done
    tokens=$((tokens + ${#ids[@]}))
    for id in "${ids[@]}"; do
        sum=$(((sum * 101 + id) % 1000000009))
    done
done
echo "last: ${ids[*]:0:16}"
echo "tokens=$tokens unknown=$unknown checksum=$sum"
