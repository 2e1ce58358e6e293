# Cuts HTML into tags, attributes, entities and words by trimming the front of the text.
scale=${1:-100}

declare -A seen
declare -A entity=([amp]='&' [lt]='<' [gt]='>' [quot]='"')
check=0

emit() {
    seen[$1]=$((${seen[$1]:-0} + 1))
    check=$(((check * 131 + ${#1} * ${#2}) % 1000003))
}

scan_tag() {
    local body=${1%/} name
    name=${body%% *}
    emit open "${name,,}"
    body=${body#"$name"}
    while [[ $body =~ ^\ +([a-z-]+)=\"([^\"]*)\" ]]; do
        emit attr "${BASH_REMATCH[1]}=${BASH_REMATCH[2]}"
        body=${body:${#BASH_REMATCH[0]}}
    done
}

scan() {
    local rest=$1 piece
    while [ -n "$rest" ]; do
        case $rest in
            '<!--'*) emit comment "${rest%%-->*}"; rest=${rest#*-->} ;;
            '</'*) piece=${rest%%>*}; emit close "${piece:2}"; rest=${rest#*>} ;;
            '<'*) piece=${rest%%>*}; scan_tag "${piece#<}"; rest=${rest#*>} ;;
            '&'*) piece=${rest%%;*}; emit entity "${entity[${piece#&}]:-?}"; rest=${rest#*;} ;;
            ' '*) rest=${rest# } ;;
            *) piece=${rest%%[<& ]*}; emit word "$piece"; rest=${rest#"$piece"} ;;
        esac
    done
}

goods=(tea 'brown rice' 'salt &amp; pepper' '<B>fresh</B> figs' 'oil &lt;1l&gt;')
for ((n = 0; n < scale * 140; n++)); do
    scan "<li id=\"item$n\"><a href=\"/shop/$((n * 7))\">${goods[n % 5]}</a></li>"
    scan "<P>Only $((n % 120)) left, <!-- stock $n --> order &quot;today&quot;<br/></P>"
done

for kind in open close attr entity comment word; do
    printf '%s=%d ' "$kind" "${seen[$kind]}"
done
echo "check=$check"
