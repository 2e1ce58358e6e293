# Splits generated CSV records with quoted fields and tallies the fields by type.
scale=${1:-100}
seed=17
samples=(plain 1250 -3.75 '"Smith, Jo"' '' '"say ""hi"""' 2021-04-09 'two words' 0.5 '""')
declare -A tally

make_record() {
    local i
    record=$1
    for ((i = 0; i < 8; i++)); do
        ((seed = (seed * 1103515245 + 12345) & 0x7fffffff))
        record+=,${samples[(seed >> 8) % ${#samples[@]}]}
    done
}

split_record() {
    local line=$1 state=start field= char i
    fields=()
    for ((i = 0; i < ${#line}; i++)); do
        char=${line:i:1}
        case $state:$char in
            'start:"') state=quoted ;;
            'quoted:"') state=closed ;;
            quoted:*) field+=$char ;;
            'closed:"') field+=$char state=quoted ;;
            *:,) fields+=("$field"); field= state=start ;;
            *) field+=$char state=bare ;;
        esac
    done
    fields+=("$field")
}

sum=0
for ((row = 0; row < scale * 140; row++)); do
    make_record "$row"
    split_record "$record"
    for field in "${fields[@]}"; do
        if [[ -z $field ]]; then
            kind=empty
        elif [[ $field == ????-??-?? ]]; then
            kind=date
        elif [[ $field != *[!0-9.-]* ]]; then
            kind=number
        else
            kind=text
        fi
        ((tally[$kind]++, sum = (sum * 31 + ${#field}) % 1000000007))
    done
done
for kind in empty date number text; do
    printf '%s=%d ' "$kind" "${tally[$kind]}"
done
echo "checksum=$sum"
