# A long stream from a program, with lines that need a closer look, and a program that reads the rest.
for ((i = 1; i <= 400; i++)); do
    case $i in
    150) printf 'n\0ul %s\n' $i ;;
    200) printf 'joined\\\nline %s\n' $i ;;
    250) printf 'one\\ word %s\n' $i ;;
    *) echo "line $i" ;;
    esac
done >input
sed '' input | {
    while read word number && ((${number:-0} < 396)); do
        [[ $word == line ]] || echo "[$word][$number]"
    done
    sed 's/^/left: /'
}
sed '' input | {
    while read -r word number; do
        [[ $word == line ]] || echo "[$word][$number]"
        ((++count))
    done
    echo "$count"
}
