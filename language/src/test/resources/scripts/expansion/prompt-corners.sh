# What the @P transformation does at the ends of its escapes.
show() { for text; do printf '<%s>' "${text@P}"; done; echo; }
v=value
show 'end\' '\l' '\j' '$v' '`echo old`' '\\$v' 'a\\b' '\\\\'
sleep 60 &
show '\j'
kill $!
wait

text='$(exit 3)'
false
copy=${text@P}
echo "status $?"

mkdir -p '$v/a/b'
cd '$v'
show '\W'
shopt -u promptvars
show '\W' '$v'
shopt -s promptvars
cd a/b
for PROMPT_DIRTRIM in 1 2 3 4; do show '\w'; done

show '\#' '\!'
set -o history
show '\!'
text='${v/'
(show "$text")
text='$(exit 3)'
copy=$(exit 5)${text@P}
echo "status $?"
