# Tokenizes generated JSON records character by character and tallies the tokens.
scale=${1:-100}
declare -A count
digest=0

emit() {
    local kind=$1 text=$2
    count[$kind]=$(( ${count[$kind]:-0} + 1 ))
    digest=$(( (digest * 31 + ${#kind} * 7 + ${#text}) % 1000000007 ))
}

tokenize() {
    local src=$1
    local len=${#src} pos=0 ch start text
    while (( pos < len )); do
        ch=${src:pos:1}
        start=$pos
        (( pos++ ))
        case $ch in
            [[:space:]]) ;;
            '{' | '}' | '[' | ']' | : | ,)
                emit punct "$ch"
                ;;
            '"')
                text=
                while (( pos < len )); do
                    ch=${src:pos++:1}
                    [[ $ch == '"' ]] && break
                    [[ $ch == '\' ]] && ch=${src:pos++:1}
                    text+=$ch
                done
                emit string "$text"
                ;;
            [-0-9])
                while [[ ${src:pos:1} == [0-9.eE+-] ]]; do (( pos++ )); done
                emit number "${src:start:pos-start}"
                ;;
            [a-z])
                while [[ ${src:pos:1} == [a-z] ]]; do (( pos++ )); done
                emit literal "${src:start:pos-start}"
                ;;
            *)
                echo "unexpected '$ch' at offset $start" >&2
                return 1
                ;;
        esac
    done
}

names=('Ada' 'Grace \"Amazing\" Hopper' 'C:\\temp' 'Edsger W.' 'Niklaus')
flags=(true false null)
for (( i = 0; i < scale * 75; i++ )); do
    printf -v record '{"id": %d, "name": "%s", "active": %s, "pos": [%d.%02d, -%de3], "tags": {"group": "g%x"}}' \
        "$i" "${names[i % 5]}" "${flags[i % 3]}" $(( i * 37 % 1000 )) $(( i % 100 )) $(( i % 17 )) $(( i * i % 4096 ))
    tokenize "$record" || exit 1
done

echo "punct=${count[punct]} string=${count[string]} number=${count[number]} literal=${count[literal]}"
echo "digest=$digest"
