# Tokenizes generated XML into tags, attributes, comments and text, and checks the nesting.
scale=${1:-100}
seed=5 sum=0 tokens=0 errors=0
names=(book title note item ref)
texts=('salt &amp; pepper' 'a &lt; b' '<br/>' '<!-- not <b>read</b> -->' 'plain words')

make_element() {
    local depth=$1 name i
    ((seed = seed * 48271 % 2147483647))
    name=${names[seed % 5]}
    doc+="<$name id=\"n$((seed % 997))\" level=\"$depth\">${texts[seed / 7 % 5]}"
    for ((i = depth ? 1 + seed / 11 % 2 : 0; i > 0; i--)); do
        make_element $((depth - 1))
    done
    doc+="</$name>"
}

emit() {
    local kind=$1 value=$2 code
    printf -v code %d "'$value"
    ((tokens++, sum = (sum * 131 + ${#kind} * code + ${#value}) % 1000000007))
}

tokenize() {
    local rest=$1 tag text open=() attribute='([a-z]+)="([^"]*)"(.*)'
    while [[ $rest ]]; do
        case $rest in
            '<!--'*)
                emit comment "${rest%%-->*}"
                rest=${rest#*-->} ;;
            '</'*)
                tag=${rest%%>*} rest=${rest#*>}
                [[ ${tag:2} == "${open[-1]}" ]] || ((errors++))
                unset 'open[-1]'
                emit close "${tag:2}" ;;
            '<'*)
                tag=${rest%%>*} rest=${rest#*>}
                tag=${tag#<}
                emit open "${tag%%[ /]*}"
                [[ $tag == */ ]] || open+=("${tag%% *}")
                while [[ $tag =~ $attribute ]]; do
                    emit attribute "${BASH_REMATCH[1]}"
                    emit value "${BASH_REMATCH[2]}"
                    tag=${BASH_REMATCH[3]}
                done ;;
            *)
                text=${rest%%<*}
                rest=${rest:${#text}}
                text=${text//'&lt;'/<}
                emit text "${text//'&amp;'/\&}" ;;
        esac
    done
    ((errors += ${#open[@]}))
}

for ((n = 0; n < scale * 31; n++)); do
    doc=
    make_element 3
    tokenize "$doc"
done
echo "tokens=$tokens errors=$errors checksum=$sum"
