show() { printf '<%s>' "$@"; echo " $#"; }
text='  one  two ' empty=
show $text "$text" x${text}y $empty "$empty" $empty''
IFS=:
text=':a::b:'
show $text x$text a:b
IFS=' :'
text=' a : b :: c '
show $text
IFS=1
show $((213)) "$((213))"
IFS=é
text=aébéé
show $text
unset IFS
set -- 'p q' '' r
show $@
show "$@" "$*" "x$@y"
IFS=-
show $* "$*" ${unset-$@} ${unset-"$@"}
all=$@ star=$* rest="${@:2}"
show "$all" "$star" "$rest"
IFS=
show $* "$*"
set --
show "$@" "$@$empty" "${@+x}"
show "$@"'' "${unset-$@}" "$*"
