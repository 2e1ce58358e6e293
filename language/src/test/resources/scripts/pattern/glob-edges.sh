# One site that sees many characters, named characters, nested lists, and one text under two sets of options.
shopt -s extglob
for c in a b 1 a 1 é b é; do [[ $c == [a-z] ]]; printf %s $?; done
echo
for name in space hyphen tilde zero NUL a; do
    for c in ' ' - '~' 0 a; do [[ $c == [[.$name.]] ]]; printf %s $?; done
    echo " $name"
done
for p in '@(a(b)c)' '@(a(b|c)|d)' '+(?)' '*(?)b' '?(?)' '@(a' 'a\' '*\*' 'a*b'; do
    for text in 'a(b)c' d '' ab 'a\' 'a*' '@(a'; do [[ $text == $p ]]; printf %s $?; done
    echo " $p"
done
for option in -u -s -u; do
    shopt $option nocasematch
    for p in '[a-c]?' '[x-z]?' '[d-f]?'; do [[ AB == $p ]]; printf %s $?; done
done
echo
