# A word with a list splits otherwise than one without, where a blank comes before another separator.
show() { printf '<%s>' "$@"; echo; }
IFS=' :' text=' :a' none=
set -- ' :b' ' :c'
list=("$@") empty=()
show $text
show $none$text
show $@
show $none$@
show $*
show $text$@
show $text"$@"
show $text"$*"
show $text${empty[@]}
show $text"${empty[*]}"
show ${none:-$text$@}
show ${none:-$text}
show "$none${empty[@]}" "$none$none" "${empty[@]}${empty[@]}" end

IFS=$' \t\n'
: >ab >'a b'
shopt -s extglob
for word in 'a[b]' '+(ab)' '\a?' 'x a[b]' 'x +(ab)' 'x ?b' 'x y z'; do show $word $none$word; done
