# Aliases whose names have one hash code in Java stay apart.
alias AaAa=1 BBBB=2 AaBB=3 other=4
alias BBBB=changed
unalias AaAa
(alias AaAa=inner AaBB=inner; alias)
alias
echo "${!BASH_ALIASES[@]}"
