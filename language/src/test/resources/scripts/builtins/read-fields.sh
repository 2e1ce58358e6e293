show() { local status=$?; printf '%s' "$status"; printf ' <%s>' "$@"; echo; }
read <<< '  a  b\ c\\ '; show "$REPLY"
read a b <<< '  one  two   three  '; show "$a" "$b"
read a b c <<< 'one\ two three'; show "$a" "$b" "$c"
read -r a b <<< 'one\ two'; show "$a" "$b"
read a <<< $'joined\\\nline'; show "$a"
for line in a:b a:b: a:b:: :a 'a : b : ' 'a\:b:c'; do
  IFS=': ' read a b <<< "$line"; show "$a" "$b"
  IFS=': ' read -a list <<< "$line"; show "${list[@]}"
done
IFS= read a b <<< ' x y '; show "$a" "$b"
IFS=é read a b <<< 'xéyèz'; show "$a" "$b"
read 'e[1]' 'e[2]' <<< 'p q'; declare -p e
printf 'a\0b' | { read a; show "$a"; }
read a 1b <<< 'x y'; show "$a"
readonly r; read r <<< x; show
declare -A map; read -a map <<< x; show
