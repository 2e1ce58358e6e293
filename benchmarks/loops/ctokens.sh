# Splits lines of C source into tokens and counts each kind.
scale=${1:-100}

declare -A keyword count
for word in if else for while return int char static const struct sizeof; do
    keyword[$word]=1
done

source_lines=(
    'static int total_@ = 0x1f + @; /* running sum */'
    'for (int i = 0; i <= @ && buf[i] != 0; i++) {'
    '    if (node->next == NULL) return lookup("key @", table);'
    '    else mask |= (flags << 3) ^ sizeof(struct item_@);'
    '    while (--left >= @) out[n++] = in[left] * 31; // copy backwards'
    '}'
)

tokenize() {
    local rest=$1 token kind
    while [[ -n $rest ]]; do
        case $rest in
            ' '*)
                rest=${rest#"${rest%%[! ]*}"}
                continue ;;
            '//'*) kind=comment token=$rest ;;
            '/*'*) kind=comment token="${rest%%\*/*}*/" ;;
            '"'*)
                token=${rest:1}
                kind=string token="\"${token%%\"*}\"" ;;
            [0-9]*) kind=number token=${rest%%[!0-9a-fx]*} ;;
            [a-zA-Z_]*)
                token=${rest%%[!a-zA-Z0-9_]*}
                if [[ ${keyword[$token]} ]]; then kind=keyword; else kind=name; fi ;;
            '->'* | '++'* | '--'* | '&&'* | '<<'* | [\<\>=\!\|]=*)
                kind=operator token=${rest:0:2} ;;
            *) kind=operator token=${rest:0:1} ;;
        esac
        rest=${rest:${#token}}
        count[$kind]=$(( ${count[$kind]:-0} + 1 ))
        digest=$(( (digest * 37 + ${#token} * ${#kind}) % 999983 ))
    done
}

digest=0
for ((n = 0; n < scale * 44; n++)); do
    for line in "${source_lines[@]}"; do
        tokenize "${line//@/$((n * 7919 % 10007))}"
    done
done

summary=
for kind in keyword name number string operator comment; do
    summary+="$kind=${count[$kind]} "
done
echo "${summary}digest=$digest"
