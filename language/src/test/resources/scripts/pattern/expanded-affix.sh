# An unquoted parameter beside a star is plain text, or else a part of the pattern.
try() {
    local part=$1 text
    for text in abc a-c 'a*' 'a\' cab ABC ''; do
        case $text in $1*) echo -n P ;; *) echo -n . ;; esac
        [[ $text == *$part ]] && echo -n S
        [[ $text == *$part* ]] && echo -n I
        echo -n "(${text#*$1}|${text%%$part*}|${text/$part*/_}) "
    done
    echo
}
for part in a ab '' '?' '[a-b]' 'a\' '\*' 'a*c' '@(c|a)' ']' 'a@' $((7)); do try "$part"; done
shopt -s nocasematch extglob
try ab
try '@(c|a)'
(set -u; [[ a == $missing* ]])
