# Patterns are matched only when all the words of a list have been expanded.
echo *.a $(: >1.a)
echo *.b "`: >1.b`" *.b
for name in *.c ${unset:-$(: >1.c)}; do echo "$name"; done
list=(*.d [4]=key $(: >1.d))
declare -p list
echo *.{e,f} $(: >1.f)
echo {*.g,$(: >1.g)}
pattern='*.h  two' empty=
printf '<%s>' $pattern x$pattern $empty "$empty" $((1 + 2)) "$pattern" $(: >1.h)
echo
set -- '*.i' 'b c'
printf '<%s>' $@ "$@" $(echo '*.i') $(: >1.i)
echo
echo *.a $(rm 1.a)
[ $# -eq $(echo 2) ] && echo equal
command=echo
$command $(echo named by a variable)

# The commands have run by the time a pattern fails.
shopt -s failglob
echo *.none $(echo ran >&2)
echo "status $?"
