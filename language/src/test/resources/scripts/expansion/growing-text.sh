# The length of a long text stays right while it grows by parts of characters, and while its front is taken.
printf -v text '%0300d' 0
for part in x $'\xc3' $'\xa9' $'\xe2' $'\x82' $'\xac' '' $'\xf0\x9f' $'\x98\x80' $'\xc2' $'\xa0' $'\x80' é y; do
    text+=$part
    printf '%s ' ${#text}
done
echo
(LC_ALL=C && text+=é && echo ${#text})

printf -v rest '%02000d' 0
rest=aébcé€$rest
for step in 1 2 3; do
    rest=${rest:1}
    printf '%s ' ${#rest} "${rest:0:1}" "${rest:1:2}"
    rest=${rest#?}
    printf '%s ' ${#rest}
done
echo

text=aébc
for range in 0:0 0:1 1:1 3:1 4:1 4:0 5:0 ' -4:1' ' -5:1' 1:-1 3:-1 0:9; do eval "printf '<%s>' \"\${text:$range}\""; done
echo

printf -v rest 'é%.0s' {1..1500}
for step in 1 2 3; do rest=${rest:2}; done
echo ${#rest}
rest=$rest.
for step in 1 2 3; do rest=${rest#é}; done
echo ${#rest}
