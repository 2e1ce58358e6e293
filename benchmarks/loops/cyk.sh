# Counts the parse trees of ambiguous sentences with the CYK algorithm.
scale=${1:-100}
declare -A rules=(
    [NP,VP]=S [Det,N]=NP [NP,PP]=NP [V,NP]=VP [VP,PP]=VP
    [P,NP]=PP [Adj,N]=N [N,N]=N [Conj,NP]=And [NP,And]=NP
)
declare -A lexicon=(
    [the]=Det [a]=Det [old]='Adj N' [green]='Adj N' [she]=NP [fish]='N V NP' [saw]='N V'
    [duck]='N V' [park]='N V' [fork]=N [with]=P [in]=P [near]='P Adj' [and]=Conj
)

# Sets trees to the number of ways to read the arguments as a sentence.
parse() {
    local -A ways=() symbols=()
    local n=0 word span from mid to left right head
    for word; do
        symbols[$n,$((n + 1))]=${lexicon[$word]}
        for head in ${lexicon[$word]}; do
            ways[$n,$((n + 1)),$head]=1
        done
        ((n++))
    done
    for ((span = 2; span <= n; span++)); do
        for ((from = 0, to = span; to <= n; from++, to++)); do
            for ((mid = from + 1; mid < to; mid++)); do
                for left in ${symbols[$from,$mid]}; do
                    for right in ${symbols[$mid,$to]}; do
                        head=${rules[$left,$right]}
                        [[ -z $head ]] && continue
                        [[ -v ways[$from,$to,$head] ]] || symbols[$from,$to]+=" $head"
                        ((ways[$from,$to,$head] += ${ways[$from,$mid,$left]} * ${ways[$mid,$to,$right]}))
                    done
                done
            done
        done
    done
    trees=${ways[0,$n,S]:-0}
    entries=$((entries + ${#ways[@]}))
}

phrases=('the duck' 'a green fork' fish 'the old park' 'a fish saw' 'the near duck' 'old')
links=(with in near and)
seed=1965 entries=0 rejected=0 most=0 sum=0
for ((round = 0; round < scale * 7; round++)); do
    words=(she saw the fish)
    while ((${#words[@]} < 16 + round % 10)); do
        seed=$((seed * 40692 % 2147483399))
        words+=("${links[seed % 4]}" ${phrases[seed / 4 % 31 % 7]})
    done
    parse "${words[@]}"
    ((trees)) || ((++rejected))
    ((trees > most)) && most=$trees
    sum=$(((sum * 61 + trees) % 1000000007))
done
echo "entries=$entries rejected=$rejected most=$most checksum=$sum"
