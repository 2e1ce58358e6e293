# Classes, case and ranges follow the locale.
LC_ALL=ru_RU.koi8r
word=$'\xc4\xc1'
[[ $word == [[:lower:]][[:lower:]] && $word =~ ^[[:alpha:]]+$ ]] && echo letters
printf '%s %q %s' "${word^}" "$word" $'\u0416\u00e9' | LC_ALL=C od -An -c

LC_ALL=tr_TR.UTF-8
word=iI
echo "${word^^} ${word,,}"

LC_ALL=en_US.UTF-8
members() {
    for c in a A b B z Z é ā ё 5 ² _; do
        if [[ $1 == glob ]]; then [[ $c == $2 ]]; else [[ $c =~ $2 ]]; fi && printf %s "$c"
    done
    echo
}
for range in '[a-z]' '[A-Z]' '[0-9]' '[а-я]' '[^a-c]' '[[=a=]]'; do
    members glob "$range"
    members regex "$range"
done
[[ a =~ [Z-a] ]]
echo "backwards: $?"
shopt -u globasciiranges
members glob '[a-z]'
LC_ALL= LC_CTYPE=en_US.UTF-8 LC_COLLATE=C
members regex '[a-z]'

# A byte of IFS does not split a character.
IFS=$'\xa9,'
word='é,é'
printf '<%s>' $word
