alias; alias -p nothing
alias b="it's" a='echo x ' empty=
alias -- -dash=1
alias; alias a nope; echo "$?"
alias 'a b=c' a/b=c =x; echo "$?"
(set -o posix; alias a; alias -p | tail -1)
unalias a nope; echo "$?"
alias a
unalias; unalias -a; alias
