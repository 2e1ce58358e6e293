# Numbers inside words, slices at the front of a text, and replacing one character.
for n in 0 9 10 99 -1 2147483647 2147483648 999999999999999999 1000000000000000000 9223372036854775807 -9223372036854775808; do
    echo "<$((n))|$((n / 7))>"
done
for text in '' a 'éaü€bcdefghijklmnop' $'\xff\xc3x'; do
    for offset in 0 1 3 8 9; do printf '%q ' "${text:offset}" "${text:offset:0}" "${text:offset:1}" "${text:offset:8}"; done
    echo "${#text}"
done
path=/a/é//b
echo "${path//\//-} ${path//\//} ${path//\//&} ${path//\//--} ${path//x/y} ${path//é/e}"
same() { [[ $1 == "$2" ]]; echo -n $?; }
same $((7)) $((7)); same $((7)) $((8)); same $((7)) 07; same 7 $((7)); same $((-0)) -0; echo
