show() { printf '%q\n' "${1@P}"; }
show '\v \a\e\n\101\1x \q \[hidden\] \\ \" \D{text} \j \#'
v=value
show '$v \\$v $(echo sub) $((1 + 2))'
mkdir -p 'one/two/three/$v'
cd 'one/two/three/$v'
show '\w \W'
PROMPT_DIRTRIM=2 show '\w'
cd; show '\w \W'
false; show '$?'
shopt -u promptvars
show '$v \\'
set -o emacs
show '\[a\]'
