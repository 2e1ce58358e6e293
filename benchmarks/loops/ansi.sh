# Tokenizes terminal output one character at a time into text, controls and escape sequences.
scale=${1:-100}

ESC=$'\033' BEL=$'\007' CR=$'\r' TAB=$'\t'
check=1 count=0 state=ground buf=

token() {
    check=$(( (check * 33 + $1 + ${#2}) % 16777213 ))
    count=$((count + 1))
}

csi() {
    final=$1
    old_ifs=$IFS
    IFS=';'
    set -- $2
    IFS=$old_ifs
    for param do
        check=$((check + ${param:-0}))
    done
    if [ "$final" = m ]; then token $((10 + $#)) "$*"; else token 3 "$*"; fi
}

feed() {
    input=$1
    while [ -n "$input" ]; do
        tail=${input#?}
        ch=${input%"$tail"}
        input=$tail
        case $state:$ch in
            ground:"$ESC" | ground:"$CR" | ground:"$TAB")
                [ -z "$buf" ] || token 1 "$buf"
                buf=
                if [ "$ch" = "$ESC" ]; then state=escape; else token 2 "$ch"; fi
                ;;
            escape:\[) state=csi ;;
            escape:\]) state=osc ;;
            escape:*) token 4 "$ch"; state=ground ;;
            csi:[0-9\;]) buf=$buf$ch ;;
            csi:\?) token 6 "$ch" ;;
            csi:*) csi "$ch" "$buf"; buf= state=ground ;;
            osc:"$BEL") token 5 "${buf#*;}"; buf= state=ground ;;
            *) buf=$buf$ch ;;
        esac
    done
}

i=0
while [ "$i" -lt $((scale * 135)) ]; do
    feed "$ESC[$((i % 24 + 1));$((i * 7 % 80 + 1))H$ESC[1;38;5;$((i % 256))mbuilding$ESC[0m"
    feed "${TAB}unit_$i.o $((i % 101))%$ESC[K$CR"
    [ $((i % 3)) -eq 0 ] && feed "$ESC]0;job $i of many$BEL$ESC[?25l"
    [ $((i % 5)) -eq 0 ] && feed "${ESC}7$ESC[;4mwarning: unused value${ESC}8"
    i=$((i + 1))
done
printf 'ansi %d tokens, check %d\n' "$count" "$check"
