# Splits generated Markdown lines into block markers and inline tokens.
scale=${1:-100}

pieces=('plain words here' '**bold text**' '_slanted_' '`x = y * 2`' '[a link](docs/page.md)' '\*'
    '![logo](img/logo.png)' '~~old~~' '&amp;' 'version 5.2,' '[no target]' '*one* more')
leaders=('' '# ' '### ' '- ' '> ' '12. ' '' '> - ')
declare -A seen
sum=0 tokens=0 seed=17

emit() {
    local kind=$1 text=$2 code
    printf -v code '%d' "'$text"
    seen[$kind]=$(( ${seen[$kind]:-0} + 1 ))
    sum=$(( (sum * 131 + ${#kind} * 7 + ${#text} + code) % 1000000007 ))
    tokens=$((tokens + 1))
}

inline() {
    local rest=$1 tok kind
    while [[ -n $rest ]]; do
        case $rest in
            \\?*) kind=escape tok=${rest:0:2} ;;
            '**'* | '~~'*) kind=double tok=${rest:0:2} ;;
            [*_]*) kind=emphasis tok=${rest:0:1} ;;
            '`'*'`'*)
                tok=${rest#?}
                kind=code tok="\`${tok%%\`*}\`"
                ;;
            '!['*) kind=image tok='![' ;;
            '['*) kind=open tok='[' ;;
            ']('*')'*) kind=target tok="${rest%%)*})" ;;
            '&'[a-z]*';'*) kind=entity tok="${rest%%;*};" ;;
            *)
                kind=text tok=${rest%%[][\\*_~\`\!\&]*}
                [[ $tok ]] || tok=${rest:0:1}
                ;;
        esac
        emit "$kind" "$tok"
        rest=${rest#"$tok"}
    done
}

block() {
    local line=$1 marker='^(#{1,6}|[->]|[0-9]+\.) +'
    while [[ $line =~ $marker ]]; do
        emit marker "${BASH_REMATCH[1]}"
        line=${line:${#BASH_REMATCH[0]}}
    done
    inline "$line"
}

for ((n = 0; n < scale * 210; n++)); do
    line=${leaders[n % ${#leaders[@]}]}
    for _ in {1..7}; do
        seed=$((seed * 48271 % 2147483647))
        line+="${pieces[seed % ${#pieces[@]}]} "
    done
    block "${line% }"
done
echo "markdown tokens=$tokens kinds=${#seen[@]} sum=$sum"
