# Lines that are already buffered, among lines that need a closer look and other readers of the same input.
text() { printf 'a b c\nback\\\nslash x\\ y z\nn\0ul here\n\n  é  ü  \nplain again\nno end'; }
raw() {
    while read -r one rest; do echo "[$one][$rest]"; done
    echo "left [$one][$rest]"
}
cooked() {
    while read one rest; do echo "[$one][$rest]"; done
    echo "left [$one][$rest]"
}
text >input
raw <input
cooked <input
text | raw
text | cooked

mixed() {
    read -r line && echo "1 $line"
    read -r line && echo "2 $line"
    read -r -n 2 line && echo "3 $line"
    read -r line && echo "4 $line"
    (read -r line && echo "5 $line")
    read -r line && echo "6 $line"
    mapfile -t others
    echo "7 ${others[*]}"
}
printf 'line%s\n' {1..7} >input
mixed <input
printf 'line%s\n' {1..7} | mixed

# A file that changes is read as it is now.
printf 'old%s\n' 1 2 3 4 >input
while read -r line; do
    echo "$line"
    [[ $line != old2 ]] || printf 'new%s\n' 1 2 3 4 >input
done <input

readonly fixed=1
for _ in 1 2 3; do
    read -r first fixed
    echo "$? $first"
done <input
for _ in 1 2; do read -r line; done <&-
