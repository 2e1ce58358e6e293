# Splits command lines into words one character at a time, honouring quotes and backslashes.
scale=${1:-100}

templates=(
    'cp -r "My Documents/report %d.txt" /backup/day\\ %d'
    "grep -e 'error  %d' --label=\"log \\\\\"%d\\\\\"\" '' app.log"
    'tar   -czf site-%d.tgz pub"lic ht"ml/%d   # nightly copy'
)

split_words() {
    local -n out=$1
    local text=$2 state=gap word= ch i=0
    out=()
    while [ $i -lt ${#text} ]; do
        ch=${text:i:1}
        let i++
        case $state:$ch in
            'gap: ') ;;
            'gap:#') break ;;
            'bare: ')
                out+=("$word")
                word= state=gap ;;
            "single:'" | 'double:"') state=bare ;;
            single:*) word+=$ch ;;
            *:\\)
                word+=${text:i:1}
                let i++
                [ "$state" = gap ] && state=bare ;;
            double:*) word+=$ch ;;
            *:\') state=single ;;
            *:\") state=double ;;
            *) word+=$ch state=bare ;;
        esac
    done
    if [ "$state" != gap ]; then
        out+=("$word")
    fi
}

total=0 check=0 round=0
while [ $round -lt $((scale * 35)) ]; do
    for template in "${templates[@]}"; do
        printf -v line "$template" $round $((round * round % 977))
        split_words words "$line"
        let "total += ${#words[@]}"
        for w in "${words[@]}"; do
            printf -v last '%d' "'${w: -1}"
            let "check = (check * 131 + ${#w} + last) % 1000003"
        done
    done
    let round++
done
echo "words=$total check=$check"
