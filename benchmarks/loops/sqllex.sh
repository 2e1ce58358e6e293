# Splits generated SQL statements into tokens by trimming prefixes, and interns their names.
scale=${1:-100}
declare -A keywords symbols
for word in SELECT FROM WHERE AND OR ORDER BY LIMIT UPDATE SET INSERT INTO VALUES; do
    keywords[$word]=1
done

# lex ARRAY TEXT: fills ARRAY with one KIND:VALUE entry per token.
lex() {
    local -n out=$1
    local rest=$2 tok
    out=()
    while rest=${rest#"${rest%%[! ]*}"}; [[ -n $rest ]]; do
        if [[ $rest == --* ]]; then
            break
        elif [[ $rest == [A-Za-z_]* ]]; then
            tok=${rest%%[!A-Za-z0-9_]*}
            if [[ ${keywords[${tok^^}]} ]]; then
                out+=("kw:${tok^^}")
            else
                out+=("name:${tok,,}")
            fi
        elif [[ $rest == [0-9]* ]]; then
            tok=${rest%%[!0-9]*}
            out+=("int:$tok")
        elif [[ $rest =~ ^\'([^\']*)\' ]]; then
            tok=${BASH_REMATCH[0]}
            out+=("str:${BASH_REMATCH[1]}")
        else
            tok=${rest:0:1}
            [[ $rest == [\<\>!]=* ]] && tok=${rest:0:2}
            out+=("op:$tok")
        fi
        rest=${rest#"$tok"}
    done
}

templates=(
    "select id, col_@A from Orders_@B where total >= @N and state != 'open' order by id limit 20;"
    "UPDATE stock_@B SET qty = qty - @N, note = 'lot @A' WHERE sku = @A OR qty <= 0; -- restock"
    "Insert Into log_@A (at, level, msg) Values (@N, @B, 'disk @B is full');"
)
total=0 sum=0
for (( n = 0; n < scale * 120; n++ )); do
    sql=${templates[n % ${#templates[@]}]}
    sql=${sql//@A/$(( n % 53 ))}
    sql=${sql//@B/$(( n % 11 ))}
    lex tokens "${sql//@N/$(( n * 7919 % 100000 ))}"
    for token in "${tokens[@]}"; do
        value=${token#*:}
        case ${token%%:*} in
            name)
                [[ ${symbols[$value]} ]] || symbols[$value]=$(( ${#symbols[@]} + 1 ))
                code=${symbols[$value]}
                ;;
            int) code=$value ;;
            *) code=${#token} ;;
        esac
        (( sum = (sum * 131 + code) % 998244353 ))
    done
    (( total += ${#tokens[@]} ))
done
echo "$total tokens, ${#symbols[@]} distinct names, checksum $sum"
