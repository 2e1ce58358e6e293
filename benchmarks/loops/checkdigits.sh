# Computes Luhn check digits for card numbers and mod-97 check digits for IBANs.
scale=${1:-100}

declare -A value
n=10
for letter in {A..Z}; do
    value[$letter]=$n
    let n++
done

luhn() {
    digits=$1 sum=0 double=yes
    while [ -n "$digits" ]; do
        d=${digits: -1}
        digits=${digits%?}
        if [ "$double" = yes ]; then
            let d*=2
            [ $d -gt 9 ] && let d-=9
            double=no
        else
            double=yes
        fi
        let sum+=d
    done
    let "luhn_digit = (10 - sum % 10) % 10"
}

iban() {
    rest=${2// /}${1}00 rem=0
    until [ -z "$rest" ]; do
        ch=${rest:0:1}
        rest=${rest#?}
        case $ch in
            [0-9]) let "rem = (rem * 10 + ch) % 97" ;;
            *) let "rem = (rem * 100 + ${value[$ch]}) % 97" ;;
        esac
    done
    printf -v iban_digits %02d $((98 - rem))
}

banks=(GB:WEST IE:PINE NL:DUIN MT:ROCK)
account=20240117 total=0 i=0
while [ $i -lt $((scale * 140)) ]; do
    printf -v card '4%06d%08d' $((i % 1000000)) $account
    luhn "$card"
    bank=${banks[i % 4]}
    iban "${bank%:*}" "${bank#*:} ${card:2:6} ${card:8}$luhn_digit"
    let "account = (account * 7919 + 10#$iban_digits * 10 + luhn_digit) % 99999989"
    let "total += 10#$iban_digits + luhn_digit" i++
done
echo "card=$card$luhn_digit iban=${bank%:*}$iban_digits total=$total"
