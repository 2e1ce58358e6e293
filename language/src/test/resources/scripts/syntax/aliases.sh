shopt -s expand_aliases
alias say='echo said' sudo='command ' echo='echo [' begin='{' two=$'say 1\nsay 2' nothing=
say a
sudo say b
\say 2>/dev/null || 'echo' quoted
begin say c; }
two 3
v=1 >&1 say d
nothing say e
case say in say) say f;; esac
f() { say g; }
unalias say echo
f
declare -f f
alias early='echo early'
g() { echo $(early) $(late); }
alias late='echo late'
g
declare -f g
