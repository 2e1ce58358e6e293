# Splits CSV records into fields one character at a time, honouring quotes.
scale=${1:-100}

names=('Ada Moreno' '"Okafor, Ben"' '"Li ""Lee"" Wen"' 'Dara' '')
notes=('paid' '"late, twice"' '"said ""call back"", then left"' '""' 'no reply yet' '"a,b,c"' '')

split_record() {
    local line=$1 state=start field= c i
    fields=()
    for ((i = 0; i < ${#line}; i++)); do
        c=${line:i:1}
        case $state in
            start | bare)
                if [[ $c == , ]]; then
                    fields+=("$field")
                    field= state=start
                elif [[ $c == '"' && $state == start ]]; then
                    state=quoted
                else
                    field+=$c state=bare
                fi ;;
            quoted)
                if [[ $c == '"' ]]; then state=closing; else field+=$c; fi ;;
            closing)
                case $c in
                    '"') field+=$c state=quoted ;;
                    ,) fields+=("$field"); field= state=start ;;
                    *) return 1 ;;
                esac ;;
        esac
    done
    [[ $state != quoted ]] || return 1
    fields+=("$field")
}

count=0 empty=0 bad=0 cents=0 check=0
for ((row = 1; row <= scale * 300; row++)); do
    printf -v record '%d,%s,%d.%02d,%s' "$row" "${names[row % 5]}" \
        $((row * 37 % 900)) $((row % 100)) "${notes[row % 7]}"
    ((row % 41 == 0)) && record+=',"never closed'
    if ! split_record "$record"; then
        ((bad++))
        continue
    fi
    ((cents += 10#${fields[2]/./}))
    for f in "${fields[@]}"; do
        [[ -z $f ]] && ((empty++))
        ((count++, check = (check * 33 + ${#f}) % 999983))
    done
done
echo "fields=$count empty=$empty bad=$bad cents=$cents check=$check"
